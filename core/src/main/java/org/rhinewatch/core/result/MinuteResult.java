package org.rhinewatch.core.result;

import java.time.Instant;
import java.util.Comparator;

/** What one site observed on one channel in one UTC minute. */
public sealed interface MinuteResult extends Result permits LoadMinute, SlotMinute {
    /** Of two results for one minute the greater is kept, and of two equal ones the later. */
    Comparator<MinuteResult> FULLNESS = Comparator.comparing((MinuteResult minute) -> !minute.timeGuessed())
            .thenComparingInt(MinuteResult::observations);

    static <T extends MinuteResult> T fuller(T earlier, T later) {
        return FULLNESS.compare(later, earlier) >= 0 ? later : earlier;
    }

    Instant minute();

    /** Such a minute never replaces one whose time is known. */
    boolean timeGuessed();

    /** How many frames it rests on. A task that has forgotten a minute and is sent a part of it again must not shrink it. */
    int observations();

    @Override
    default String key() {
        return partitionKey() + "/" + minute();
    }
}
