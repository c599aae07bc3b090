package org.rhinewatch.agent.receiver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;

/** One radio that visits several frequencies. To each of them, the time spent on the others is lost samples. */
final class ScanReceiver implements Receiver {
    private final Map<Long, StreamReceiver> byFrequency;
    private @Nullable StreamReceiver current;
    private volatile StreamReceiver latest;

    ScanReceiver(Map<Long, StreamReceiver> byFrequency) {
        this.byFrequency = byFrequency;
        latest = byFrequency.values().iterator().next();
        current = latest;
    }

    @Override
    public void standOn(long frequencyHz) {
        current = byFrequency.get(frequencyHz);
    }

    @Override
    public void accept(float[] samples, int count) {
        for (StreamReceiver receiver : byFrequency.values()) {
            if (receiver.equals(current)) {
                receiver.accept(samples, count);
                latest = receiver.health().levelDbfs() == null ? latest : receiver;
            } else {
                receiver.lose(count);
            }
        }
    }

    @Override
    public void lose(long samples) {
        byFrequency.values().forEach(receiver -> receiver.lose(samples));
    }

    @Override
    public void finish() {
        byFrequency.values().forEach(Receiver::finish);
    }

    @Override
    public List<Channel> channels() {
        return List.of();
    }

    @Override
    public ReceiverHealth health() {
        return latest.health();
    }
}
