package org.rhinewatch.core.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Something about a rule that an operator can tune.
 *
 * @param standard its value unless set, as an operator would type it
 * @param reader refuses bad text with an {@link IllegalArgumentException} that says what is wanted
 */
public record Setting<T>(String name, String standard, Function<String, T> reader, String meaning) {
    public Setting {
        // Rules ask for every frame, and nearly always for the standard.
        Function<String, T> parser = reader;
        T usual = parser.apply(standard);
        reader = text -> text.equals(standard) ? usual : parser.apply(text);
    }

    static Setting<Boolean> flag(String name, boolean standard, String meaning) {
        return new Setting<>(
                name,
                String.valueOf(standard),
                text -> {
                    if (!text.equals("true") && !text.equals("false")) {
                        throw new IllegalArgumentException("'" + text + "' is neither true nor false");
                    }
                    return Boolean.valueOf(text);
                },
                meaning);
    }

    static Setting<Double> number(String name, String standard, double least, double most, String meaning) {
        return new Setting<>(name, standard, text -> number(text, least, most), meaning);
    }

    static <E> Setting<List<E>> list(String name, String standard, Function<String, E> item, String meaning) {
        return new Setting<>(
                name,
                standard,
                text -> Stream.of(text.split("[,;\\s]+"))
                        .filter(word -> !word.isEmpty())
                        .map(item)
                        .toList(),
                meaning);
    }

    static double number(String text, double least, double most) {
        double value =
                text.matches("-?\\d{1,9}([.,]\\d{1,9})?") ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a number from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
