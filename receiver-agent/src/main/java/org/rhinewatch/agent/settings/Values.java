package org.rhinewatch.agent.settings;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhinewatch.core.channel.Channel;

/** Reads values as people type them. Each refusal is an IllegalArgumentException with a clause that shows the fix. */
final class Values {
    private static final Pattern HERTZ =
            Pattern.compile("(\\d+(?:\\.\\d+)?(?:e\\+?\\d{1,2})?) ?([km]?)(?:hz)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[|&;<>$`'\"]");
    private static final double HIGHEST_HZ = 1e10;
    private static final double HIGHEST_GAIN_DB = 60;

    private Values() {}

    static double hertz(String text) {
        Matcher parts = HERTZ.matcher(text.replace("_", ""));
        if (parts.matches()) {
            int zeros = parts.group(2).isEmpty() ? 0 : parts.group(2).equalsIgnoreCase("k") ? 3 : 6;
            double hertz = new BigDecimal(parts.group(1)).movePointRight(zeros).doubleValue();
            if (hertz > 0 && hertz < HIGHEST_HZ) {
                return hertz;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a number of hertz like 48000, 192k or 156.5M");
    }

    static List<Long> frequencies(List<String> texts) {
        return texts.stream()
                .map(text -> Math.round(hertz(text.strip())))
                .distinct()
                .toList();
    }

    static int whole(String text, int lowest, int highest) {
        if (!text.matches("[+-]?\\d{1,9}") || Integer.parseInt(text) < lowest || Integer.parseInt(text) > highest) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a whole number from " + lowest + " to " + highest);
        }
        return Integer.parseInt(text);
    }

    /** Automatic gain is 0, as in the dongle's own programs. */
    static double gain(String text) {
        if (text.equalsIgnoreCase("auto")) {
            return 0;
        }
        if (!text.matches("\\d{1,2}(\\.\\d+)?") || Double.parseDouble(text) > HIGHEST_GAIN_DB) {
            throw new IllegalArgumentException("'" + text + "' is neither 'auto' nor a gain in dB like 29.7");
        }
        return Math.max(0.1, Double.parseDouble(text));
    }

    static boolean yesOrNo(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
        };
    }

    static Instant time(String text) {
        if (text.equalsIgnoreCase("now")) {
            return Instant.now().truncatedTo(ChronoUnit.MILLIS);
        }
        String refusal = "'" + text + "' is not a time with its zone, like 2026-05-01T08:00:00Z";
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.replaceFirst("^([\\d-]+) ", "$1T")
                    .replaceFirst(" ?UTC$", "Z")
                    .replaceFirst(" ?([+-]\\d\\d):?(\\d\\d)$", "$1:$2"));
            if (time.getYear() < 1970 || time.getYear() > 9000) {
                throw new IllegalArgumentException(refusal);
            }
            return time.toInstant();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(refusal, e);
        }
    }

    static List<Channel> channels(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(name -> Channel.of(name.strip()))
                .distinct()
                .toList();
    }

    /** No shell reads a command, so what only a shell would understand is refused rather than passed on as text. */
    static List<String> command(List<String> texts) {
        if (texts.size() > 1) {
            return List.copyOf(texts);
        }
        if (SHELL_SYNTAX.matcher(texts.get(0)).find()) {
            throw new IllegalArgumentException(
                    "no shell reads it, so give its words as a list, or [sh, -c, \"...\"] for a pipeline");
        }
        return List.of(texts.get(0).strip().split("\\s+"));
    }
}
