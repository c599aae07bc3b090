package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of ITU-R M.821. What is absent, only asked for, or not available is null.
 *
 * @param decimals four further digits of each of the position's minutes, or empty
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Expansion(
        @JsonIgnore String decimals,
        @Nullable Integer positionSource,
        @Nullable Integer datum,
        @Nullable Double speedKn,
        @Nullable Double courseDeg,
        @Nullable String name,
        @Nullable String refinedArea,
        @Nullable Integer personsAboard) {
    private static final int FIRST_SPECIFIER = 100;
    private static final int LAST_SPECIFIER = 106;
    private static final String LETTERS = "0123456789?ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-/ ";

    public static Expansion of(List<Integer> symbols) {
        String source = data(symbols, 101, "\\d{6}");
        String speed = data(symbols, 102, "\\d{4}");
        String course = data(symbols, 103, "([0-2]\\d|3[0-5])\\d\\d");
        String name = data(symbols, 104, "([0-3]\\d|4[01])+");
        String area = data(symbols, 105, "\\d+");
        String persons = data(symbols, 106, "\\d{4}");
        return new Expansion(
                data(symbols, 100, "\\d{8}"),
                source.isEmpty() ? null : Fix.number(source, 0, 2),
                source.isEmpty() ? null : Fix.number(source, 4, 6),
                speed.isEmpty() ? null : Integer.parseInt(speed) / 10.0,
                course.isEmpty() ? null : Integer.parseInt(course) / 10.0,
                name.isEmpty() ? null : text(name),
                area.isEmpty() ? null : area,
                persons.isEmpty() ? null : Integer.valueOf(persons));
    }

    /** The digits after a specifier; none unless they have that form. */
    private static String data(List<Integer> symbols, int specifier, String form) {
        List<Integer> data = symbols.stream()
                .dropWhile(symbol -> symbol != specifier)
                .skip(1)
                .takeWhile(symbol -> symbol < FIRST_SPECIFIER || symbol > LAST_SPECIFIER)
                .takeWhile(SymbolSet.DIGITS::contains)
                .toList();
        String digits = DscCall.digits(data);
        return digits.matches(form) ? digits : "";
    }

    private static String text(String digits) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < digits.length(); at += 2) {
            text.append(LETTERS.charAt(Fix.number(digits, at, at + 2)));
        }
        return text.toString().strip();
    }
}
