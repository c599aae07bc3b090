package org.rhinewatch.core.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.json.Json;

/**
 * One entry of the resource bundle.
 *
 * @param fixed the English before, between and after the gaps
 */
record Phrase(String key, List<String> fixed, List<Gap> gaps) {
    private static final Pattern GAP = Pattern.compile("\\{(word|number|text|phrase)}");
    private static final Pattern NUMBERED_GAP = Pattern.compile("\\{(\\d)}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** In the order of the English file, which a bundle does not keep. */
    static final List<Phrase> ALL = DataFile.lines(Phrase.class, "messages.properties").stream()
            .map(line -> of(line.substring(0, line.indexOf('='))))
            .toList();

    private static final Map<String, Phrase> BY_KEY =
            ALL.stream().collect(Collectors.toMap(Phrase::key, phrase -> phrase));

    enum Gap {
        WORD,
        NUMBER,
        TEXT,
        PHRASE
    }

    static Phrase named(String key) {
        return Json.required(BY_KEY.get(key), "the message " + key);
    }

    static ResourceBundle bundle(Locale language) {
        return ResourceBundle.getBundle(
                Phrase.class.getPackageName() + ".messages",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    private static Phrase of(String key) {
        String english = bundle(Locale.ROOT).getString(key);
        return new Phrase(
                key,
                List.of(GAP.split(english, -1)),
                GAP.matcher(english)
                        .results()
                        .map(gap -> Gap.valueOf(gap.group(1).toUpperCase(Locale.ROOT)))
                        .toList());
    }

    String write(List<Wording> values, Locale language) {
        ResourceBundle bundle = bundle(language);
        boolean english = bundle.getLocale().equals(Locale.ROOT);
        IntFunction<String> value = gap -> {
            if (values.get(gap) instanceof Wording.Text given) {
                // The other three languages have a decimal comma.
                return english || gaps.get(gap) != Gap.NUMBER
                        ? given.text()
                        : given.text().replace('.', ',');
            }
            return ((Message) values.get(gap)).in(language);
        };
        if (english) {
            return IntStream.range(0, gaps.size())
                    .mapToObj(gap -> value.apply(gap) + fixed.get(gap + 1))
                    .collect(Collectors.joining("", fixed.get(0), ""));
        }
        return NUMBERED_GAP
                .matcher(bundle.getString(key))
                .replaceAll(gap -> Matcher.quoteReplacement(value.apply(Integer.parseInt(gap.group(1)) - 1)));
    }

    /** @param inner reads what stands in a gap for another phrase */
    Optional<Message> read(String english, Function<String, Optional<Message>> inner) {
        List<Wording> values = new ArrayList<>();
        return english.startsWith(fixed.get(0))
                        && english.endsWith(fixed.get(gaps.size()))
                        && fill(values, english, fixed.get(0).length(), inner)
                ? Optional.of(new Message(key, List.copyOf(values)))
                : Optional.empty();
    }

    /** Each gap takes the shortest text after which the rest fits too. */
    private boolean fill(List<Wording> values, String english, int from, Function<String, Optional<Message>> inner) {
        int gap = values.size();
        if (gap == gaps.size()) {
            return from == english.length();
        }
        String after = fixed.get(gap + 1);
        int end = gap == gaps.size() - 1 ? english.length() - after.length() : english.indexOf(after, from + 1);
        for (; end > from && end <= english.length(); end = nextPlace(english, after, end)) {
            Optional<? extends Wording> value = valueOf(gaps.get(gap), english.substring(from, end), inner);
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

    private static Optional<? extends Wording> valueOf(
            Gap gap, String text, Function<String, Optional<Message>> inner) {
        return switch (gap) {
            case WORD -> Optional.of(text).filter(word -> !word.contains(" ")).map(Wording.Text::new);
            case NUMBER -> Optional.of(text).filter(DECIMAL.asMatchPredicate()).map(Wording.Text::new);
            case TEXT -> Optional.of(new Wording.Text(text));
            case PHRASE -> inner.apply(text);
        };
    }
}
