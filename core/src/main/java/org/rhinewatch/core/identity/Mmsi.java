package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.regex.Pattern;

/** A maritime mobile service identity (ITU-R M.585). Any nine digits: a malformed one is still what was sent. */
public record Mmsi(@JsonValue String digits) implements Comparable<Mmsi> {
    private static final Pattern PLACEHOLDER = Pattern.compile("(\\d)\\1{8}|[2-7]\\d\\d(000000|999999|123456)");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Mmsi {
        // AIS has 30 bits for it, and some transponders do fill them with ten digits.
        if (!Digits.are(digits, 9) && !(Digits.are(digits, 10) && digits.startsWith("10"))) {
            throw new IllegalArgumentException("'" + digits + "' is not an MMSI (nine digits)");
        }
    }

    public static Mmsi of(long number) {
        String digits = Long.toString(number);
        return new Mmsi("0".repeat(Math.max(0, 9 - digits.length())) + digits);
    }

    public StationKind kind() {
        return isShip() ? StationKind.SHIP : StationKind.of(digits);
    }

    /** Empty where it has no MID, or one that is not allocated. */
    public Optional<Country> country() {
        return isShip()
                ? Country.ofMid(digits.substring(0, 3))
                : kind().midOf(digits).flatMap(Country::ofMid);
    }

    /** Well formed, and with an allocated MID where its form has one. */
    public boolean isValid() {
        return kind() == StationKind.BEACON || country().isPresent();
    }

    /** A factory default or a made-up number, which many ships share. */
    public boolean isPlaceholder() {
        return !isValid() || PLACEHOLDER.matcher(digits).matches();
    }

    public boolean isShip() {
        return digits.length() == 9 && digits.charAt(0) >= '2' && digits.charAt(0) <= '7';
    }

    @Override
    public int compareTo(Mmsi other) {
        return digits.compareTo(other.digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
