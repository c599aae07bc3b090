package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.json.Json;

/** Converts between call signs and ATIS codes (CCIR Report 1159 §11), by each country's rule. */
public record CountryRules(@JsonValue List<Series> series) {
    public static final CountryRules STANDARD =
            new CountryRules(DataFile.lines(CountryRules.class, "call-sign-series.txt").stream()
                    .map(Series::parse)
                    .toList());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CountryRules {
        series = Json.listOrEmpty(series);
    }

    /**
     * The call signs of one country that give a code.
     *
     * @param mids the usual one first
     * @param prefixes each stands before four digits; "PA-PC" is PA, PB and PC
     * @param codedLetters places in the prefix, from 1
     */
    public record Series(Country country, List<String> mids, List<String> prefixes, List<Integer> codedLetters) {
        public Series {
            Json.required(country, "country");
            mids = Json.listOrEmpty(mids);
            prefixes = Json.listOrEmpty(prefixes);
            codedLetters = Json.listOrEmpty(codedLetters);
            if (mids.isEmpty() || !mids.stream().allMatch(mid -> mid.matches("[2-7]\\d\\d"))) {
                throw new IllegalArgumentException("mids must be a list of three-digit MIDs");
            }
            if (prefixes.isEmpty()
                    || !prefixes.stream().allMatch(prefix -> prefix.matches("([A-Z0-9][A-Z]?)[A-Z](-\\1[A-Z])?"))) {
                throw new IllegalArgumentException("prefixes must be a list like OS, PA-PI or 9AA-9AZ");
            }
            int shortest = prefixes.stream().mapToInt(Series::length).min().orElseThrow();
            if (codedLetters.isEmpty() || codedLetters.stream().anyMatch(place -> place < 2 || place > shortest)) {
                throw new IllegalArgumentException("coded_letters must be places in the prefix, from 2 to " + shortest);
            }
        }

        private static Series parse(String line) {
            String[] columns = line.split(" +", -1);
            return new Series(
                    new Country(columns[0]),
                    List.of(columns[1].split(",")),
                    List.of(columns[2].split(",")),
                    Stream.of(columns[3].split(",")).map(Integer::valueOf).toList());
        }

        private static int length(String range) {
            return range.contains("-") ? range.indexOf('-') : range.length();
        }

        private Stream<String> eachPrefix() {
            return prefixes.stream().flatMap(range -> {
                String stem = range.substring(0, length(range) - 1);
                return IntStream.rangeClosed(range.charAt(stem.length()), range.charAt(range.length() - 1))
                        .mapToObj(letter -> stem + (char) letter);
            });
        }

        private boolean has(String prefix) {
            for (String range : prefixes) {
                if (length(range) == prefix.length()
                        && prefix.compareTo(range.substring(0, prefix.length())) >= 0
                        && prefix.compareTo(range.substring(range.length() - prefix.length())) <= 0) {
                    return true;
                }
            }
            return false;
        }

        private List<AtisCode> codes(String prefix, String digits) {
            List<AtisCode> codes = new ArrayList<>();
            for (String mid : mids) {
                for (int place : codedLetters) {
                    int letter = prefix.charAt(place - 1) - 'A' + 1;
                    if (letter > 0) {
                        codes.add(new AtisCode("9" + mid + (letter < 10 ? "0" : "") + letter + digits));
                    }
                }
            }
            return codes;
        }
    }

    /**
     * The codes that a ship with this call sign may send, the usual one first. The country comes from the call sign,
     * since a ship's MMSI may be another country's; a country with several MIDs gives one code for each.
     */
    public List<AtisCode> codesOf(CallSign callSign) {
        String text = callSign.text();
        if (!Digits.endIn(text, 4)) {
            return List.of();
        }
        String prefix = text.substring(0, text.length() - 4);
        Set<AtisCode> codes = new LinkedHashSet<>();
        for (Series country : series) {
            if (country.has(prefix)) {
                codes.addAll(country.codes(prefix, text.substring(prefix.length())));
            }
        }
        return List.copyOf(codes);
    }

    /** The call signs that give this code; none where it can only be the MMSI form. */
    public List<CallSign> callSignsOf(AtisCode code) {
        String digits = code.digits().substring(6);
        return series.stream()
                .filter(country -> country.mids.contains(code.mid()))
                .flatMap(country -> country.eachPrefix()
                        .filter(prefix -> country.codes(prefix, digits).contains(code)))
                .map(prefix -> new CallSign(prefix + digits))
                .distinct()
                .toList();
    }

    public Optional<Country> countryOf(CallSign callSign) {
        return codesOf(callSign).stream().findFirst().flatMap(AtisCode::country);
    }

    /**
     * Whether a ship's MMSI-form code is better read as another ship's call sign, because her own call sign gives her a
     * code that she is expected to use.
     */
    public boolean leavesToAnother(@Nullable CallSign own, AtisCode mmsiForm) {
        if (own == null || codesOf(own).isEmpty()) {
            return false;
        }
        List<CallSign> readings = callSignsOf(mmsiForm);
        return !readings.isEmpty() && !readings.contains(own);
    }
}
