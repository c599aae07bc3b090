package org.rhinewatch.core.identity;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;

/** The ten digits of an ATIS burst (CCIR Report 1159 §11). Any ten: an invalid code is still what was sent. */
public record AtisCode(@JsonValue String digits) implements Comparable<AtisCode> {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public AtisCode {
        if (!Digits.are(digits, 10)) {
            throw new IllegalArgumentException("'" + digits + "' is not an ATIS code (ten digits)");
        }
    }

    /** The form for ships whose call sign gives no code. */
    public static Optional<AtisCode> of(Mmsi mmsi) {
        return mmsi.isShip() ? Optional.of(new AtisCode("9" + mmsi)) : Optional.empty();
    }

    public String mid() {
        return digits.substring(1, 4);
    }

    /** What follows the 9, read as an MMSI. */
    public Mmsi asMmsi() {
        return new Mmsi(digits.substring(1));
    }

    public Optional<Country> country() {
        return isValid() ? asMmsi().country() : Optional.empty();
    }

    /** A 9, then an allocated MID or another kind of station's valid MMSI. */
    public boolean isValid() {
        return digits.startsWith("9") && asMmsi().isValid();
    }

    @Override
    public int compareTo(AtisCode other) {
        return digits.compareTo(other.digits);
    }

    @Override
    public String toString() {
        return digits;
    }
}
