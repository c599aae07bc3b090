package org.rhinewatch.core.ais;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.Field.Coding;
import org.rhinewatch.core.identity.Mmsi;

/** The ways in which AIS codes a value. */
final class Codings {
    static final Coding<Integer> NUMBER = new Numeric<>(false, 0, raw -> raw, value -> value);
    static final Coding<Boolean> FLAG = new Numeric<>(false, 0, raw -> raw != 0, value -> value ? 1 : 0);
    static final Coding<Boolean> IS_ZERO = new Numeric<>(false, 0, raw -> raw == 0, value -> value ? 0 : 1);
    static final Coding<String> TEXT = new SixBitText();

    /** Zero stands for no station. */
    static final Coding<Mmsi> STATION =
            new Numeric<>(false, 0, raw -> raw == 0 ? null : Mmsi.of(raw), value -> Integer.parseInt(value.digits()));

    private Codings() {}

    static Coding<Integer> unless(int unavailable) {
        return new Numeric<>(false, unavailable, raw -> raw == unavailable ? null : raw, value -> value);
    }

    static Coding<Integer> signedUnless(int unavailable) {
        return new Numeric<>(true, unavailable, raw -> raw == unavailable ? null : raw, value -> value);
    }

    /** Nothing from the limit upwards is a value. */
    static Coding<Integer> below(int limit, int unavailable) {
        return new Numeric<>(false, unavailable, raw -> raw < limit ? raw : null, value -> value);
    }

    static Coding<Double> scaledBelow(double steps, int limit) {
        return new Numeric<>(false, limit, raw -> raw < limit ? raw / steps : null, value -> round(value * steps));
    }

    static Coding<Double> scaledUnlessZero(double steps) {
        return new Numeric<>(false, 0, raw -> raw == 0 ? null : raw / steps, value -> round(value * steps));
    }

    /** A magnitude over a sign bit that is 1 for plus, as the inland messages have it. */
    static Coding<Integer> signLast() {
        return new Numeric<>(
                false,
                0,
                raw -> raw == 0 ? null : (raw >> 1) * ((raw & 1) == 1 ? 1 : -1),
                value -> 2 * Math.abs(value) + (value < 0 ? 0 : 1));
    }

    /** Nine bits: a sign bit that is 1 for minus, then a magnitude of which 255 is unknown. */
    static Coding<Integer> signFirst() {
        return new Numeric<>(
                false,
                255,
                raw -> (raw & 255) == 255 ? null : (raw & 255) * (raw > 255 ? -1 : 1),
                value -> Math.abs(value) + (value < 0 ? 256 : 0));
    }

    /** In 1/10,000 minute. */
    static Coding<Double> degreesUpTo(int limit) {
        return degrees(limit, 600_000);
    }

    /** In 1/10 minute. */
    static Coding<Double> tenthMinutesUpTo(int limit) {
        return degrees(limit, 600);
    }

    /** One degree past the limit is "not available". Seven decimals keep every step apart. */
    private static Coding<Double> degrees(int limit, double steps) {
        return new Numeric<>(
                true,
                round((limit + 1) * steps),
                raw -> Math.abs(raw) > limit * steps ? null : Math.round(raw / steps * 1e7) / 1e7,
                value -> round(value * steps));
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }

    private record Numeric<T>(
            boolean signed, int unavailable, IntFunction<@Nullable T> decode, Function<T, Integer> encode)
            implements Coding<T> {
        @Override
        public @Nullable T read(Bits bits, int start, int width) {
            return decode.apply(signed ? bits.signed(start, width) : bits.unsigned(start, width));
        }

        @Override
        public void write(Bits.Builder bits, int start, int width, @Nullable T value) {
            bits.put(start, width, value == null ? unavailable : encode.apply(value));
        }
    }

    /** M.1371-5 annex 8, table 47. The first {@code @} ends the text: real sets leave junk after it. */
    private static final class SixBitText implements Coding<String> {
        @Override
        public @Nullable String read(Bits bits, int start, int width) {
            StringBuilder text = new StringBuilder();
            for (int at = start; at + 6 <= start + width && bits.unsigned(at, 6) != 0; at += 6) {
                int code = bits.unsigned(at, 6);
                text.append((char) (code < 32 ? code + 64 : code));
            }
            String stripped = text.toString().strip();
            return stripped.isEmpty() ? null : stripped;
        }

        @Override
        public void write(Bits.Builder bits, int start, int width, @Nullable String value) {
            String text = value == null ? "" : value;
            if (text.length() * 6 > width || !text.chars().allMatch(c -> c >= ' ' && c <= '_')) {
                throw new IllegalArgumentException("'" + text + "' does not fit " + width / 6 + " AIS characters.");
            }
            for (int i = 0; i < width / 6; i++) {
                bits.put(start + 6 * i, 6, i < text.length() ? text.charAt(i) & 63 : 0);
            }
        }
    }
}
