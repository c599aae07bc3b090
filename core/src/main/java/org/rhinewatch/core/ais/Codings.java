package org.rhinewatch.core.ais;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.Field.Coding;

/** The ways in which AIS codes a value. */
final class Codings {
    static final Coding<Integer> NUMBER = new Numeric<>(false, 0, raw -> raw, value -> value);
    static final Coding<Boolean> FLAG = new Numeric<>(false, 0, raw -> raw != 0, value -> value ? 1 : 0);
    static final Coding<String> TEXT = new SixBitText();

    private static final double UNITS_PER_DEGREE = 600_000;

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

    /** In 1/10,000 minute; one degree past the limit is "not available". Seven decimals keep every step apart. */
    static Coding<Double> degreesUpTo(int limit) {
        return new Numeric<>(
                true,
                round((limit + 1) * UNITS_PER_DEGREE),
                raw -> Math.abs(raw) > limit * UNITS_PER_DEGREE ? null : Math.round(raw / UNITS_PER_DEGREE * 1e7) / 1e7,
                value -> round(value * UNITS_PER_DEGREE));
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
            for (int at = start; at < start + width && bits.unsigned(at, 6) != 0; at += 6) {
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
