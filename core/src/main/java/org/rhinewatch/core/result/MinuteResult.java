package org.rhinewatch.core.result;

import java.time.Instant;

/** What one site observed on one channel in one UTC minute. */
public sealed interface MinuteResult extends Result permits LoadMinute, SlotMinute {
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
