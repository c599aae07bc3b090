package org.rhinewatch.ingest.register;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.SearchKey;

/** Reads the dates of one file. */
final class Dates {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(T|,? )\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)?( ?[AP]M)? ?(Z|UTC|Uhr|[+-]\\d\\d(:?\\d\\d)?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20|99)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("(\\d\\d?)\\. ?(\\d\\d?)\\. ?(\\d{4}|\\d\\d)\\.?");
    // Between hyphens, two digits for the year could stand at either end.
    private static final Pattern EITHER_ORDER =
            Pattern.compile("(\\d\\d?)[-/](\\d\\d?)(?:-(?=\\d{4})|/)(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME = Pattern.compile(
            "(?:\\p{L}+\\.?,? )?(\\d\\d?)(?:er|st|nd|rd|th|\\.)?[-/ ]?(\\p{L}{3,})\\.?,?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("(?:\\p{L}+,? )?(\\p{L}{3,})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("(\\d{5}|2958465)([.,]\\d+)?");
    private static final Set<String> OPEN_ENDED = Set.of(
            "OPEN",
            "UNLIMITED",
            "INDEFINITE",
            "UNBEFRISTET",
            "OFFEN",
            "ONBEPAALD",
            "ONBEPERKT",
            "ILLIMITE",
            "ILLIMITEE",
            "INDETERMINEE");
    private static final Map<String, Month> MONTHS = new HashMap<>(
            Map.of("MRZ", Month.MARCH, "MAERZ", Month.MARCH, "MRT", Month.MARCH, "JANNER", Month.JANUARY));

    static {
        for (Month month : Month.values()) {
            Stream.of("en", "de", "nl", "fr")
                    .map(language -> month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)))
                    .forEach(name -> MONTHS.put(SearchKey.of(name), month));
        }
    }

    private final Supplier<Optional<DateOrder>> settling;
    private final boolean countsFrom1904;
    private boolean settled;
    private @Nullable DateOrder order;

    /** @param settling finds the order of day and month; it may read the whole file, so it is asked only if need be */
    Dates(Supplier<Optional<DateOrder>> settling, boolean countsFrom1904) {
        this.settling = settling;
        this.countsFrom1904 = countsFrom1904;
    }

    /** The one order in which this is a date, if it is such a one. */
    static @Nullable DateOrder orderShownBy(String cell) {
        Matcher parts = EITHER_ORDER.matcher(withoutTime(cell));
        if (!parts.matches() || (number(parts, 1) > 12) == (number(parts, 2) > 12)) {
            return null;
        }
        return number(parts, 1) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    /** @param isEnd whether it ends a validity, where the year 99 may as well mean "never" */
    @Nullable
    LocalDate read(String cell, boolean isEnd) {
        if (Cells.saysNothing(cell) || OPEN_ENDED.contains(SearchKey.of(cell))) {
            return null;
        }
        try {
            LocalDate date = parse(withoutTime(cell), isEnd);
            if (date != null && date.getYear() >= 1800) {
                return date;
            }
        } catch (DateTimeException e) {
            // Refused below, like any other text.
        }
        throw new Refusal("'" + cell + "' is not a date like 2026-05-31 or 31.05.2026");
    }

    private @Nullable LocalDate parse(String text, boolean isEnd) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
            }
        }
        Matcher parts = DOTTED.matcher(text);
        if (parts.matches()) {
            return LocalDate.of(year(parts, isEnd), number(parts, 2), number(parts, 1));
        }
        if (parts.usePattern(EITHER_ORDER).matches()) {
            boolean dayFirst = number(parts, 1) == number(parts, 2) || orderOf(text) == DateOrder.DAY_FIRST;
            return LocalDate.of(year(parts, isEnd), number(parts, dayFirst ? 2 : 1), number(parts, dayFirst ? 1 : 2));
        }
        if (parts.usePattern(DAY_AND_NAME).matches()) {
            return LocalDate.of(year(parts, isEnd), month(parts.group(2)), number(parts, 1));
        }
        if (parts.usePattern(NAME_AND_DAY).matches()) {
            return LocalDate.of(year(parts, isEnd), month(parts.group(1)), number(parts, 2));
        }
        if (parts.usePattern(SERIAL).matches()) {
            LocalDate date =
                    (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(number(parts, 1));
            return date.getYear() > 9999 ? null : date;
        }
        return null;
    }

    private DateOrder orderOf(String text) {
        DateOrder own = orderShownBy(text);
        if (own != null) {
            return own;
        }
        if (!settled) {
            order = settling.get().orElse(null);
            settled = true;
        }
        if (order == null) {
            throw new Refusal("'" + text + "' is ambiguous, since nothing in the file settles whether the day or the"
                    + " month is first; write it like 2026-05-31, or set dates=day-first or dates=month-first");
        }
        return order;
    }

    private static int year(Matcher parts, boolean isEnd) {
        int year = number(parts, 3);
        if (parts.group(3).length() > 2) {
            return year;
        }
        if (isEnd && year >= 50) {
            throw new Refusal("'" + parts.group() + "' is ambiguous, since it may be 19" + year + " or 20" + year
                    + "; write the year in full");
        }
        return year + (year < 50 ? 2000 : 1900);
    }

    /** A name in any of the four languages, or enough of its start. */
    private static Month month(String name) {
        String key = SearchKey.of(name);
        List<Month> fitting = MONTHS.entrySet().stream()
                .filter(month -> month.getKey().startsWith(key))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (fitting.size() != 1) {
            throw new DateTimeException(name);
        }
        return fitting.get(0);
    }

    private static String withoutTime(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('–', '-');
        return text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
