package org.rhinewatch.ingest.register;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Placeholders;
import org.rhinewatch.core.identity.SearchKey;

/** Reads a cell's text. What is doubtful is refused, since a wrong identity is worse than none. */
final class Cells {
    static final String NO_RESULT = "#FORMULA WITHOUT A RESULT!";

    private static final Pattern PLAIN = Pattern.compile("[!-~]++(?: [!-~]++){0,20}+");
    private static final Pattern INVISIBLE = Pattern.compile(
            "\\e\\[[\\d;]*m|[\\p{Cc}&&[^\\t\\n\\r]]|[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern LINE_ENDS = Pattern.compile(" ?\\R ?");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'([=+\\-@].*|\\d+)");
    private static final Pattern ERROR = Pattern.compile("#{3,}|#N/?[ABV]|#[A-Z /0]+[!?]");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern EXPONENT = Pattern.compile("\\d+([.,]\\d+)?[eE]\\+?\\d{1,2}");
    private static final Pattern NO_DECIMALS = Pattern.compile("[.,]0{1,2}$");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([.,'’])\\d{3}(\\1\\d{3})*");

    private Cells() {}

    static String tidy(String cell) {
        String text = cell;
        if (!text.isEmpty() && !PLAIN.matcher(text).matches()) {
            text = INVISIBLE
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                    .replaceAll("");
            text = LINE_ENDS
                    .matcher(SPACES.matcher(text).replaceAll(" "))
                    .replaceAll("\n")
                    .strip();
        }
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return !kept.matches() ? text : kept.group(1) != null ? kept.group(1) : kept.group(2);
    }

    static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    /** A dash, "n/a" or "keine". */
    static boolean saysNothing(String text) {
        String key = SearchKey.of(text);
        return key.isEmpty() || key.equals("NAN") || Placeholders.WORDS.contains(key);
    }

    /** A ship may be called Nan. */
    static @Nullable String text(String text) {
        return SearchKey.of(text).isEmpty() || text.equalsIgnoreCase("n/a") || text.equals("NULL") ? null : text;
    }

    static @Nullable String owner(String text) {
        return Placeholders.saysNothing(text) ? null : text;
    }

    static @Nullable CallSign callSign(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\p{Pd}", "-");
        return saysNothing(text) || isZero(plain) ? null : CallSign.parse(plain).orElseGet(() -> new CallSign(text));
    }

    static @Nullable Mmsi mmsi(String text) {
        String digits = wholeNumber(text);
        if (digits == null) {
            return null;
        }
        // Eight digits would be a group's, which is no vessel: far likelier, one digit is missing.
        Mmsi mmsi = new Mmsi(digits.length() == 7 && new Mmsi("00" + digits).isValid() ? "00" + digits : digits);
        checkNotRounded(text, digits);
        return mmsi;
    }

    static @Nullable AtisCode atis(String text) {
        String digits = wholeNumber(text);
        if (digits == null) {
            return null;
        }
        AtisCode code = new AtisCode(digits);
        checkNotRounded(text, digits);
        return code;
    }

    static @Nullable Eni eni(String text) {
        String digits = wholeNumber(text);
        return digits == null ? null : Eni.parseNumber(digits).orElseGet(() -> new Eni(text));
    }

    /** A file that showed 2.44E+08 and was saved again holds 244000000. */
    private static void checkNotRounded(String text, String digits) {
        if (digits.endsWith("000000")) {
            throw rounded(text);
        }
    }

    /** Without what a spreadsheet does to a number; null for none, which offices also write as zeros. */
    private static @Nullable String wholeNumber(String cell) {
        String digits = cell;
        if (!DIGITS.matcher(cell).matches()) {
            if (saysNothing(cell)) {
                return null;
            }
            String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("(?<=\\d)[ \\p{Pd}]+(?=\\d)", "");
            if (!text.chars().allMatch(letter -> letter < 0x80 || letter == '’')) {
                return cell;
            }
            if (EXPONENT.matcher(text).matches()) {
                BigDecimal number = new BigDecimal(text.replace(',', '.').toUpperCase(Locale.ROOT));
                if (number.scale() < 0) {
                    throw rounded(cell);
                }
                text = number.stripTrailingZeros().toPlainString();
            }
            text = NO_DECIMALS.matcher(text).replaceFirst("");
            digits = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
            if (!DIGITS.matcher(digits).matches()) {
                return cell;
            }
        }
        return isZero(digits) ? null : digits;
    }

    private static boolean isZero(String text) {
        return text.chars().allMatch(digit -> digit == '0');
    }

    private static Refusal rounded(String text) {
        return new Refusal("'" + text + "' has lost its last digits, as when a spreadsheet has rounded it; format the"
                + " column as text and enter it again");
    }
}
