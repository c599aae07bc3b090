package org.rhinewatch.core.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One row of the phrasebook.
 *
 * @param fixed the English before, between and after the gaps
 * @param versions in the order of {@link Phrasebook#LANGUAGES}
 */
record Phrase(List<String> fixed, List<Gap> gaps, List<String> versions) {
    private static final Pattern GAP = Pattern.compile("\\{(word|number|text|phrase)}");
    private static final Pattern NUMBERED_GAP = Pattern.compile("\\{(\\d)}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?");

    enum Gap {
        WORD,
        NUMBER,
        TEXT,
        PHRASE
    }

    static Phrase of(String row) {
        List<String> versions = List.of(row.split("\t", -1));
        return new Phrase(
                List.of(GAP.split(versions.get(0), -1)),
                GAP.matcher(versions.get(0))
                        .results()
                        .map(gap -> Gap.valueOf(gap.group(1).toUpperCase(Locale.ROOT)))
                        .toList(),
                versions);
    }

    /** @param inner translates what stands in a gap for another phrase */
    Optional<String> translate(String english, int language, Function<String, Optional<String>> inner) {
        List<String> values = new ArrayList<>();
        if (!english.startsWith(fixed.get(0))
                || !english.endsWith(fixed.get(gaps.size()))
                || !fill(values, english, fixed.get(0).length(), inner)) {
            return Optional.empty();
        }
        return Optional.of(NUMBERED_GAP
                .matcher(versions.get(language))
                .replaceAll(gap -> Matcher.quoteReplacement(values.get(Integer.parseInt(gap.group(1)) - 1))));
    }

    /** Each gap takes the shortest text after which the rest fits too. */
    private boolean fill(List<String> values, String english, int from, Function<String, Optional<String>> inner) {
        int gap = values.size();
        if (gap == gaps.size()) {
            return from == english.length();
        }
        String after = fixed.get(gap + 1);
        int end = gap == gaps.size() - 1 ? english.length() - after.length() : english.indexOf(after, from + 1);
        for (; end > from && end <= english.length(); end = nextPlace(english, after, end)) {
            Optional<String> value = valueOf(gaps.get(gap), english.substring(from, end), inner);
            if (value.isPresent()) {
                values.add(value.get());
                if (fill(values, english, end + after.length(), inner)) {
                    return true;
                }
                values.remove(gap);
            }
        }
        return false;
    }

    private static int nextPlace(String english, String sought, int last) {
        return last == english.length() ? -1 : english.indexOf(sought, last + 1);
    }

    /** All three languages have a decimal comma. */
    private static Optional<String> valueOf(Gap gap, String text, Function<String, Optional<String>> inner) {
        return switch (gap) {
            case WORD -> Optional.of(text).filter(word -> !word.contains(" "));
            case NUMBER -> Optional.of(text).filter(DECIMAL.asMatchPredicate()).map(digits -> digits.replace('.', ','));
            case TEXT -> Optional.of(text);
            case PHRASE -> inner.apply(text);
        };
    }
}
