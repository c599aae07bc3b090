package org.rhinewatch.core.ais;

import org.jspecify.annotations.Nullable;

/**
 * What one message says of its ship, as typed on board: a call sign or ENI may be malformed. Null is "blank, or not in
 * this message". The ship type is that of M.1371 (1-255), never the inland ERI code.
 */
public record AisParticulars(
        @Nullable String name,
        @Nullable String callSign,
        @Nullable String eni,
        @Nullable Integer shipType) {
    public static final AisParticulars NONE = new AisParticulars(null, null, null, null);

    public boolean isEmpty() {
        return equals(NONE);
    }
}
