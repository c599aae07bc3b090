package org.rhinewatch.core.nmea;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.dsc.Coded;
import org.rhinewatch.core.dsc.Ending;
import org.rhinewatch.core.dsc.Format;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.frame.Dsc;

/** Rebuilds a call's symbols from {@code $--DSC} and {@code $--DSE} (IEC 61162-1), which give each symbol less 100. */
final class DscSentences {
    private static final int NONE = 126;
    private static final int DISTRESS = 112;
    private static final int AREA = Format.AREA.symbol();
    private static final int ALL_SHIPS = Format.ALL_SHIPS.symbol();
    private static final int INDIVIDUAL = Format.INDIVIDUAL.symbol();
    private static final int AUTOMATIC_SERVICE = Format.AUTOMATIC_SERVICE.symbol();
    private static final int ODD_NUMBER = 105;
    private static final int EVEN_NUMBER = 106;
    private static final int ACKNOWLEDGEMENT = 110;
    private static final int POSITION_REPORT = 121;
    private static final int ASKS_FOR_ANSWER = Ending.ASKS_FOR_ANSWER.symbol();
    private static final int ANSWER = Ending.ANSWER.symbol();
    private static final int PLAIN_END = Ending.PLAIN.symbol();

    private final Sentence dsc;
    private final List<Integer> symbols = new ArrayList<>();

    private DscSentences(Sentence dsc) {
        this.dsc = dsc;
    }

    static Dsc call(Sentence dsc) {
        DscSentences reader = new DscSentences(dsc);
        reader.read();
        return new Dsc(reader.symbols, null, null, List.of(dsc.text()));
    }

    /** Empty where the expansion is another station's. */
    static Optional<Dsc> expanded(Dsc call, Sentence dse) {
        if (call.caller()
                .filter(caller -> dse.field(4).strip().startsWith(caller.digits()))
                .isEmpty()) {
            return Optional.empty();
        }
        List<Integer> expansion = new ArrayList<>(Objects.requireNonNullElse(call.expansion(), List.of(PLAIN_END)));
        DscSentences fields = new DscSentences(dse);
        for (int field = 5; !fields.text(field).isEmpty(); field += 2) {
            expansion.add(expansion.size() - 1, fields.symbol(field, NONE));
            expansion.addAll(
                    expansion.size() - 1,
                    pairs(fields.text(field + 1).matches("(\\d\\d)+") ? fields.text(field + 1) : ""));
        }
        List<String> sentences = Stream.concat(Objects.requireNonNull(call.nmea()).stream(), Stream.of(dse.text()))
                .toList();
        return Optional.of(new Dsc(call.symbols(), expansion, null, sentences));
    }

    private void read() {
        int format = symbol(1, NONE);
        List<Integer> self = identity(2)
                .orElseThrow(() -> new IllegalArgumentException("the DSC sentence's address is not an MMSI"));
        Optional<List<Integer>> casualty = identity(8);
        int first = symbol(4, NONE);
        if (format == DISTRESS && casualty.isEmpty()) {
            symbols.add(DISTRESS);
            symbols.addAll(self);
            tail(4, PLAIN_END);
        } else if (format == DISTRESS) {
            // Some radios report a cancel, or another station's distress, under the alert's format.
            head(ALL_SHIPS, DISTRESS, self);
            symbols.add(casualty.get().equals(self) ? ACKNOWLEDGEMENT : DISTRESS);
            symbols.addAll(casualty.get());
            tail(4, PLAIN_END);
        } else if (first == ACKNOWLEDGEMENT || first == DISTRESS) {
            head(first == ACKNOWLEDGEMENT ? ALL_SHIPS : format, DISTRESS, self);
            symbols.add(first);
            symbols.addAll(casualty.orElse(Collections.nCopies(5, NONE)));
            tail(9, first == ACKNOWLEDGEMENT ? PLAIN_END : ending());
        } else {
            head(format, symbol(3, NONE), self);
            symbols.addAll(List.of(first, symbol(5, NONE)));
            message(first);
        }
    }

    /** A radio does not say which of its addresses was called, so zeros stand there, or an impossible area. */
    private void head(int format, int category, List<Integer> self) {
        symbols.add(format);
        symbols.addAll(pairs(format == ALL_SHIPS ? "" : format == AREA ? "0999999999" : "0000000000"));
        symbols.add(category);
        symbols.addAll(self);
    }

    /** A distress is never dropped for a field that its radio left out. */
    private void tail(int natureField, int ending) {
        symbols.add(Coded.find(Nature.class, symbol(natureField, NONE))
                .orElse(Nature.UNDESIGNATED)
                .symbol());
        symbols.addAll(pairs(text(6).matches("[0-3]\\d{9}") ? text(6) : "9999999999"));
        symbols.addAll(time());
        int mode = symbol(5, NONE);
        symbols.add(
                mode <= Telecommand.FM_DUPLEX.symbol()
                                || Coded.find(Telecommand.class, mode)
                                        .filter(Telecommand::isAcsMode)
                                        .isPresent()
                        ? mode
                        : NONE);
        symbols.add(ending);
    }

    private void message(int first) {
        String message = text(6);
        if (message.matches("\\d{10}") && first == POSITION_REPORT && symbols.get(0) == INDIVIDUAL) {
            symbols.addAll(pairs(message));
            symbols.add(NONE);
            symbols.addAll(time());
            symbols.add(ANSWER);
            return;
        }
        List<Integer> given =
                pairs(message.matches("\\d{10}") ? "55" + message : message.matches("(\\d\\d){3,8}") ? message : "");
        symbols.addAll(given);
        symbols.addAll(Collections.nCopies(Math.max(0, (given.size() == 4 ? 8 : 6) - given.size()), NONE));
        if (symbols.get(0) == AUTOMATIC_SERVICE && text(7).matches("\\d{1,16}")) {
            boolean odd = text(7).length() % 2 == 1;
            symbols.add(odd ? ODD_NUMBER : EVEN_NUMBER);
            symbols.addAll(pairs((odd ? "0" : "") + text(7)));
        }
        symbols.add(ending());
    }

    private List<Integer> time() {
        return pairs(text(7).matches("([01]\\d|2[0-3])[0-5]\\d") ? text(7) : "8888");
    }

    /** Some radios put the letter one field late. */
    private int ending() {
        String letters = text(10) + text(11);
        return letters.startsWith("R") ? ASKS_FOR_ANSWER : letters.startsWith("B") ? ANSWER : PLAIN_END;
    }

    private Optional<List<Integer>> identity(int field) {
        return Optional.of(text(field))
                .filter(digits -> digits.matches("\\d{9,10}"))
                .map(digits -> pairs((digits + "0").substring(0, 10)));
    }

    private int symbol(int field, int otherwise) {
        return text(field).matches("1?([01]\\d|2[0-7])") ? 100 + Integer.parseInt(text(field)) % 100 : otherwise;
    }

    private String text(int field) {
        return dsc.field(field).strip();
    }

    private static List<Integer> pairs(String digits) {
        return IntStream.range(0, digits.length() / 2)
                .mapToObj(pair -> Integer.parseInt(digits, 2 * pair, 2 * pair + 2, 10))
                .toList();
    }
}
