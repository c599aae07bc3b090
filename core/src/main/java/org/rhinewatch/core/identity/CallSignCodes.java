package org.rhinewatch.core.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between call signs and ATIS codes (CCIR Report 1159 §11), by each country's rule. */
public final class CallSignCodes {
    private static final Pattern CODED_FORM = Pattern.compile("([A-Z0-9]{2,3})(\\d{4})");
    private static final List<Series> SERIES = load();

    private CallSignCodes() {}

    /** The call signs of one country that give a code; {@code codedLetters} are places in the prefix, from 1. */
    private record Series(List<String> mids, List<String> prefixes, List<Integer> codedLetters) {}

    /**
     * The codes that a ship with this call sign may send, the usual one first. The country comes from the call sign,
     * since a ship's MMSI may be another country's; a country with several MIDs gives one code for each.
     */
    public static List<AtisCode> codesOf(CallSign callSign) {
        Matcher parts = CODED_FORM.matcher(callSign.text());
        if (!parts.matches()) {
            return List.of();
        }
        String prefix = parts.group(1);
        Set<AtisCode> codes = new LinkedHashSet<>();
        for (Series series : SERIES) {
            if (series.prefixes.contains(prefix)) {
                for (String mid : series.mids) {
                    for (int place : series.codedLetters) {
                        int letter = prefix.charAt(place - 1) - 'A' + 1;
                        codes.add(new AtisCode("9" + mid + (letter < 10 ? "0" : "") + letter + parts.group(2)));
                    }
                }
            }
        }
        return List.copyOf(codes);
    }

    /** The call signs that give this code; none where it can only be the MMSI form. */
    public static List<CallSign> callSignsOf(AtisCode code) {
        String digits = code.digits();
        List<CallSign> callSigns = new ArrayList<>();
        for (Series series : SERIES) {
            if (series.mids.contains(digits.substring(1, 4))) {
                for (String prefix : series.prefixes) {
                    CallSign callSign = new CallSign(prefix + digits.substring(6));
                    if (codesOf(callSign).contains(code)) {
                        callSigns.add(callSign);
                    }
                }
            }
        }
        return callSigns;
    }

    /**
     * Whether a ship's MMSI-form code is better read as another ship's call sign, because her own call sign gives her a
     * code that she is expected to use.
     */
    public static boolean leavesToAnother(@Nullable CallSign own, AtisCode mmsiForm) {
        if (own == null || codesOf(own).isEmpty()) {
            return false;
        }
        List<CallSign> readings = callSignsOf(mmsiForm);
        return !readings.isEmpty() && !readings.contains(own);
    }

    private static List<Series> load() {
        InputStream table = requireNonNull(CallSignCodes.class.getResourceAsStream("call-sign-series.txt"));
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(table, UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(CallSignCodes::series)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Series series(String line) {
        String[] columns = line.split(" +");
        List<String> prefixes = Arrays.stream(columns[2].split(","))
                .flatMap(CallSignCodes::expand)
                .toList();
        return new Series(
                List.of(columns[1].split(",")),
                prefixes,
                Arrays.stream(columns[3].split(",")).map(Integer::valueOf).toList());
    }

    /** "PA-PC" is PA, PB and PC. */
    private static Stream<String> expand(String range) {
        String first = range.split("-")[0];
        String stem = first.substring(0, first.length() - 1);
        return IntStream.rangeClosed(first.charAt(stem.length()), range.charAt(range.length() - 1))
                .mapToObj(letter -> stem + (char) letter);
    }
}
