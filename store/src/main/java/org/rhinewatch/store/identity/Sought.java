package org.rhinewatch.store.identity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;

/**
 * What somebody typed, as search keys.
 *
 * @param forms the plain key first, then other spellings of a name
 */
record Sought(List<String> forms, CountryRules countries) {
    private static final int SHORTEST_PART = 3;
    private static final String DIGITS = "0123456789";
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    static Sought of(String text, CountryRules countries) {
        return new Sought(
                SearchKeys.of(LinkKind.NAME, text.strip()).stream()
                        .map(key -> key.replaceFirst("^(ATIS|MMSI|ENI)(?=\\d{6})", ""))
                        .toList(),
                countries);
    }

    Optional<AtisCode> code() {
        return forms.stream().filter(key -> key.matches("\\d{10}")).findFirst().map(AtisCode::new);
    }

    Optional<CallSign> callSign() {
        return forms.stream().findFirst().flatMap(CallSign::parse);
    }

    /** Keys that must be there whole. */
    Set<String> wholeKeys(Match match) {
        // Spreadsheets drop the leading zeros of an ENI or a coast station's MMSI.
        Stream<String> padded = forms.stream()
                .flatMap(key -> key.matches("\\d{6,8}") ? Stream.of(key, "0" + key, "00" + key) : Stream.of(key));
        return switch (match) {
            case EXACT -> padded.collect(Collectors.toSet());
            case TYPO ->
                padded.filter(key -> key.length() >= SHORTEST_PART)
                        .flatMap(key -> withOneTypo(key).stream())
                        .collect(Collectors.toSet());
            default -> Set.of();
        };
    }

    /** Texts that a key must start with or contain. */
    List<String> pieces(Match match) {
        return switch (match) {
            case START -> forms;
            case PART ->
                forms.stream().filter(key -> key.length() >= SHORTEST_PART).toList();
            default -> List.of();
        };
    }

    /** The ATIS codes that may be meant, which a vessel has without being filed under them. */
    Set<AtisCode> codes(Match match) {
        Stream<String> candidates =
                match == Match.PART ? forms.stream().flatMap(this::completed) : wholeKeys(match).stream();
        Set<AtisCode> codes = candidates
                .filter(key -> key.length() == 10 && key.matches("\\d+"))
                .map(AtisCode::new)
                .collect(Collectors.toCollection(HashSet::new));
        if (match == Match.EXACT) {
            callSign().ifPresent(callSign -> codes.addAll(countries.codesOf(callSign)));
        }
        return codes;
    }

    /** Codes that end in these six to eight digits or start with these eight. Less would fit half the fleet. */
    private Stream<String> completed(String key) {
        if (!key.matches("\\d{6,8}")) {
            return Stream.empty();
        }
        return Stream.concat(
                countries.series().stream()
                        .flatMap(series -> series.mids().stream())
                        .map(mid -> "9" + mid + key.substring(key.length() - 6))
                        .filter(code -> code.endsWith(key)),
                IntStream.range(0, key.startsWith("9") ? 100 : 0)
                        .mapToObj(end -> key + String.format(Locale.ROOT, "%02d", end)));
    }

    private static Set<String> withOneTypo(String key) {
        List<String> letters = key.codePoints().mapToObj(Character::toString).toList();
        Set<String> alphabet = new HashSet<>(letters);
        (key.matches("\\d+") ? DIGITS : DIGITS + LETTERS)
                .chars()
                .mapToObj(Character::toString)
                .forEach(alphabet::add);
        Set<String> near = new HashSet<>();
        for (int place = 0; place <= letters.size(); place++) {
            String before = String.join("", letters.subList(0, place));
            List<String> endings = new ArrayList<>(List.of(from(letters, place)));
            if (place < letters.size()) {
                endings.add(from(letters, place + 1));
                near.add(before + from(letters, place + 1));
            }
            if (place + 1 < letters.size()) {
                near.add(before + letters.get(place + 1) + letters.get(place) + from(letters, place + 2));
            }
            endings.forEach(ending -> alphabet.forEach(letter -> near.add(before + letter + ending)));
        }
        return near;
    }

    private static String from(List<String> letters, int place) {
        return String.join("", letters.subList(place, letters.size()));
    }
}
