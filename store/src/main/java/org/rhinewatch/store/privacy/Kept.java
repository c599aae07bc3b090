package org.rhinewatch.store.privacy;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The kinds of data, each with the days for which it is kept unless set otherwise. */
public enum Kept {
    AIS_FRAMES(30),
    OTHER_FRAMES(365),
    TRACKS(90),
    TRAFFIC(365),
    FINDINGS(1095),
    AUDIT(730),
    STATISTICS(3650);

    final int defaultDays;

    Kept(int defaultDays) {
        this.defaultDays = defaultDays;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
