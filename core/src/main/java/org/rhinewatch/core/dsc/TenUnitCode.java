package org.rhinewatch.core.dsc;

import java.util.Objects;

/** The ten-unit error-detecting code (Report 1159 §2.8): seven bits, then the count of zeros among them. */
public final class TenUnitCode {
    public static final int SYMBOLS = 128;
    public static final int WORD_BITS = 10;

    private static final int INFORMATION_BITS = 7;

    private TenUnitCode() {}

    /** The word of a symbol, with the bit that is sent first as its lowest. A one is the Y state. */
    public static int word(int symbol) {
        int zeros = INFORMATION_BITS - Integer.bitCount(Objects.checkIndex(symbol, SYMBOLS));
        // The count is sent with its most significant bit first.
        int count = Integer.reverse(zeros) >>> (Integer.SIZE - (WORD_BITS - INFORMATION_BITS));
        return symbol | count << INFORMATION_BITS;
    }
}
