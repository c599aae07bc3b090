package org.rhinewatch.core.dsc;

import static org.rhinewatch.core.dsc.Field.oneOf;
import static org.rhinewatch.core.dsc.Field.repeated;
import static org.rhinewatch.core.dsc.SymbolSet.DIGITS;
import static org.rhinewatch.core.dsc.SymbolSet.range;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.dsc.Field.Role;
import org.rhinewatch.core.dsc.Layout.Kind;

/** Every form of call in the tables of ITU-R M.493-16. One corrupt call in 128 passes its check character; few fit here. */
public final class Layouts {
    private static final SymbolSet EMPTY = SymbolSet.of(126);
    private static final SymbolSet MODES = SymbolSet.of(100, 101, 103, 104, 105, 106, 109, 113, 115, 118, 121, 126);
    private static final int LONGEST_EXPANSION_DATA = 28;

    private static final Field ADDRESS = repeated(Role.ADDRESS, 5, DIGITS);
    private static final Field AREA = Field.of(Role.AREA, range(0, 39), DIGITS, DIGITS, DIGITS, DIGITS);
    private static final Field SELF = repeated(Role.SELF, 5, DIGITS);
    private static final Field CATEGORY = oneOf(Role.CATEGORY, 100, 106, 108, 110, 112);
    private static final Field DISTRESS = oneOf(Role.CATEGORY, 112);
    private static final Field TELECOMMANDS = Field.of(Role.TELECOMMAND_1, MODES);
    private static final Field REASONS =
            Field.of(Role.TELECOMMAND_2, range(100, 113).or(120, 121, 122, 123, 124, 125, 126));
    private static final Field POSITION = Field.of(Role.POSITION, range(0, 39).or(99), DIGITS, DIGITS, DIGITS, DIGITS);
    private static final Field TIME =
            Field.of(Role.TIME, range(0, 24).or(88, 99), range(0, 59).or(88, 99));
    private static final Field END = oneOf(Role.END_OF_SEQUENCE, 127);
    private static final Field ANY_END = oneOf(Role.END_OF_SEQUENCE, 117, 122, 127);

    private static final Field ELEMENT = Field.of(Role.FREQUENCY, range(0, 39).or(90), DIGITS, DIGITS);
    private static final Field NO_ELEMENT = repeated(Role.FREQUENCY, 3, EMPTY);
    private static final Field FINE_ELEMENT = Field.of(Role.FREQUENCY, range(40, 49), DIGITS, DIGITS, DIGITS);
    private static final Field NO_FINE_ELEMENT = repeated(Role.FREQUENCY, 4, EMPTY);

    private static final Part CASUALTY = either(repeated(Role.CASUALTY, 5, DIGITS), repeated(Role.CASUALTY, 5, EMPTY));
    private static final Part TAIL = all(Field.of(Role.NATURE, range(100, 110).or(112)), POSITION, TIME)
            .then(oneOf(Role.FOLLOW_UP, 100, 101, 106, 109, 113, 115, 126));
    private static final Part FREQUENCY = either(ELEMENT, NO_ELEMENT)
            .then(either(ELEMENT, NO_ELEMENT))
            .or(either(FINE_ELEMENT.then(FINE_ELEMENT), FINE_ELEMENT.then(NO_FINE_ELEMENT)))
            .or(all(NO_FINE_ELEMENT.then(FINE_ELEMENT)))
            .or(all(oneOf(Role.MARKER, 55), POSITION));
    private static final Part NUMBER = either(IntStream.rangeClosed(1, 8)
            .mapToObj(pairs -> oneOf(Role.NUMBER, 105, 106).then(repeated(Role.NUMBER, pairs, DIGITS)))
            .toArray(Field[]::new));

    /** The format specifier with the address that it asks for. */
    private static final Part TO_ANYONE =
            all(format(116)).or(all(format(102), AREA)).or(all(format(114, 120), ADDRESS));

    /** Report 1159 §4. */
    public static final Layout ATIS = new Layout(Kind.ATIS, List.of(format(121), SELF, END));

    public static final List<Layout> CALLS = Stream.of(
                    all(format(112), SELF).then(TAIL).then(END).as(Kind.DISTRESS_ALERT),
                    all(format(116), DISTRESS, SELF, oneOf(Role.TELECOMMAND_1, 110))
                            .then(CASUALTY)
                            .then(TAIL)
                            .then(END)
                            .as(Kind.DISTRESS_ACKNOWLEDGEMENT),
                    TO_ANYONE
                            .then(DISTRESS, SELF, oneOf(Role.TELECOMMAND_1, 112))
                            .then(CASUALTY)
                            .then(TAIL)
                            .then(ANY_END)
                            .as(Kind.DISTRESS_RELAY),
                    TO_ANYONE
                            .then(CATEGORY, SELF, TELECOMMANDS, REASONS)
                            .then(FREQUENCY)
                            .then(ANY_END)
                            .as(Kind.CALL),
                    all(format(120), ADDRESS, CATEGORY, SELF, oneOf(Role.TELECOMMAND_1, 121), REASONS)
                            .then(either(POSITION, repeated(Role.POSITION, 5, EMPTY)))
                            .then(Field.of(Role.MARKER, EMPTY))
                            .then(either(TIME, repeated(Role.TIME, 2, EMPTY)))
                            .then(oneOf(Role.END_OF_SEQUENCE, 122))
                            .as(Kind.POSITION_REPLY),
                    all(format(123), ADDRESS, oneOf(Role.CATEGORY, 100), SELF, TELECOMMANDS, REASONS)
                            .then(FREQUENCY.or(either(repeated(Role.FREQUENCY, 3, DIGITS), NO_ELEMENT)))
                            .then(NUMBER)
                            .then(oneOf(Role.END_OF_SEQUENCE, 117, 122))
                            .as(Kind.AUTOMATIC_SERVICE))
            .flatMap(List::stream)
            .toList();

    /** ITU-R M.821: a specifier and its data, which further specifiers may follow. */
    public static final List<Layout> EXPANSIONS = IntStream.rangeClosed(1, LONGEST_EXPANSION_DATA)
            .mapToObj(length -> new Layout(
                    Kind.EXPANSION,
                    List.of(
                            Field.of(Role.EXPANSION, range(100, 106))
                                    .then(repeated(
                                            Role.EXPANSION,
                                            length,
                                            range(0, 106).or(110, 126))),
                            ANY_END)))
            .toList();

    private Layouts() {}

    /** The layout of a DSC call; none where the symbols are no possible call. */
    public static Optional<Layout> ofCall(List<Integer> symbols) {
        return CALLS.stream().filter(layout -> layout.fits(symbols)).findFirst();
    }

    private static Field format(int... specifiers) {
        return oneOf(Role.FORMAT, specifiers);
    }

    private static Part all(Field... fields) {
        return new Part(List.of(List.of(fields)));
    }

    private static Part either(Field... fields) {
        return new Part(Arrays.stream(fields).map(List::of).toList());
    }

    /** A piece of a call with all the forms that it can take. */
    private record Part(List<List<Field>> forms) {
        Part then(Field... fields) {
            return then(all(fields));
        }

        Part then(Part next) {
            return new Part(forms.stream()
                    .flatMap(head -> next.forms.stream().map(tail -> joined(head, tail)))
                    .toList());
        }

        Part or(Part other) {
            return new Part(joined(forms, other.forms));
        }

        List<Layout> as(Kind kind) {
            return forms.stream().map(fields -> new Layout(kind, fields)).toList();
        }

        private static <T> List<T> joined(List<T> first, List<T> second) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
    }
}
