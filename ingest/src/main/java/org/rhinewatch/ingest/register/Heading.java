package org.rhinewatch.ingest.register;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.identity.ShipNames;

/** @param continental whether it is German, Dutch or French, whose dates have the day first */
record Heading(RegisterColumn column, boolean continental) {
    private static final int MAX_LENGTH = 120;
    private static final Pattern BRACKETS = Pattern.compile("\\(.*?\\)|\\[.*?]");
    private static final Pattern NUMBER = Pattern.compile(
            "^(NUMERO|NUMMER|CODE|NR|NO|N)(?=MMSI|ATIS|ENI)|(NUMBER|NUMMER|NUMERO|KENNUNG|CODES?|NR|NO|ID)$");
    private static final Map<String, Heading> KNOWN = new HashMap<>();

    static {
        for (String line : DataFile.lines(Heading.class, "headings.txt")) {
            String[] parts = line.split(" +", 3);
            Heading heading =
                    new Heading(RegisterColumn.valueOf(parts[0].toUpperCase(Locale.ROOT)), !parts[1].equals("any"));
            Stream.of(parts[2].split(", "))
                    .flatMap(text -> ShipNames.spellings(text).stream())
                    .forEach(key -> KNOWN.put(key, heading));
        }
    }

    /** "Call sign", "ENI-Nr.", "Gültig ab (Datum)" and "Naam / Nom" will do. */
    static Optional<Heading> of(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        return plain(text).or(() -> inTwoLanguages(text));
    }

    private static Optional<Heading> plain(String text) {
        // "Name (owner)" is not the ship's name, and "Europanummer (ENI)" is the ENI twice.
        List<Heading> inBrackets = BRACKETS.matcher(text)
                .results()
                .flatMap(aside -> known(aside.group()).stream())
                .toList();
        return known(text)
                .or(() -> known(BRACKETS.matcher(text).replaceAll(""))
                        .filter(heading -> inBrackets.stream().allMatch(aside -> aside.column == heading.column)));
    }

    private static Optional<Heading> known(String text) {
        String key = SearchKey.of(text);
        return Optional.ofNullable(KNOWN.get(key))
                .or(() -> Optional.ofNullable(KNOWN.get(NUMBER.matcher(key).replaceAll("")))
                        // "Ship number" and "Owner ID" are something else than a name.
                        .filter(heading -> heading.column.namesAVessel() && heading.column != RegisterColumn.NAME));
    }

    private static Optional<Heading> inTwoLanguages(String text) {
        List<Optional<Heading>> parts =
                Stream.of(text.split("[/\n]", -1)).map(Heading::plain).toList();
        return parts.stream().map(part -> part.map(Heading::column)).distinct().count() == 1
                ? parts.get(0)
                : Optional.empty();
    }
}
