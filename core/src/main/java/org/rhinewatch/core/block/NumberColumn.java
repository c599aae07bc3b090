package org.rhinewatch.core.block;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measured values are short decimals, so they are kept as whole multiples of the column's largest common step. */
final class NumberColumn {
    private static final double SCALE = 10_000;
    private static final int ABSENT = 0;
    private static final int NO_DECIMAL = 1;
    private static final int FIRST_VALUE = 2;

    private NumberColumn() {}

    /** @param drifting whether a value is near the one before it, so that their difference is shorter */
    static byte[] write(List<? extends @Nullable Number> values, boolean drifting) {
        long step = 0;
        for (Number value : values) {
            if (value != null && isDecimal(value.doubleValue())) {
                step = greatestCommonDivisor(Math.abs(scaled(value.doubleValue())), step);
            }
        }
        step = Math.max(1, step);
        ByteWriter out = new ByteWriter().unsigned(step);
        long before = 0;
        for (Number value : values) {
            if (value == null) {
                out.unsigned(ABSENT);
            } else if (isDecimal(value.doubleValue())) {
                long steps = scaled(value.doubleValue()) / step;
                long change = steps - before;
                out.unsigned(FIRST_VALUE + ((change << 1) ^ (change >> 63)));
                before = drifting ? steps : 0;
            } else {
                out.unsigned(NO_DECIMAL).unsigned(Double.doubleToRawLongBits(value.doubleValue()));
            }
        }
        return out.toArray();
    }

    static @Nullable Double[] read(ByteReader in, int count, boolean drifting) {
        @Nullable Double[] values = new Double[count];
        long step = in.unsigned();
        long before = 0;
        for (int i = 0; i < count; i++) {
            long code = in.unsigned();
            if (code == NO_DECIMAL) {
                values[i] = Double.longBitsToDouble(in.unsigned());
            } else if (code != ABSENT) {
                long steps = before + (((code - FIRST_VALUE) >>> 1) ^ -((code - FIRST_VALUE) & 1));
                values[i] = (double) (steps * step) / SCALE;
                before = drifting ? steps : 0;
            }
        }
        return values;
    }

    private static boolean isDecimal(double value) {
        return Math.abs(value) < 1e12 && Double.compare((double) scaled(value) / SCALE, value) == 0;
    }

    private static long scaled(double value) {
        return Math.round(value * SCALE);
    }

    private static long greatestCommonDivisor(long a, long b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }
}
