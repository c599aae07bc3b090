package org.rhinewatch.agent.notice;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Passes each kind of notice on once an hour. Its kind is what stands before a colon. */
public final class Hourly implements Notices {
    private static final long BETWEEN_NANOS = Duration.ofHours(1).toNanos();

    private final Map<String, Long> saidNanos = new HashMap<>();
    private final Notices notices;

    public Hourly(Notices notices) {
        this.notices = notices;
    }

    @Override
    public synchronized void say(String sentence) {
        String kind = sentence.split(":", 2)[0];
        Long before = saidNanos.get(kind);
        if (before == null || System.nanoTime() - before > BETWEEN_NANOS) {
            saidNanos.put(kind, System.nanoTime());
            notices.say(sentence);
        }
    }
}
