package org.rhinewatch.agent.receiver;

import java.util.List;
import org.rhinewatch.core.channel.Channel;

/** What a stream of samples is. */
public sealed interface Tuning {
    /** A radio's audio of one channel. */
    record Audio(Channel channel) implements Tuning {}

    /**
     * Complex samples around a centre frequency.
     *
     * @param channels empty for every channel of the plan within the band
     */
    record Iq(long centerHz, List<Channel> channels) implements Tuning {
        public Iq {
            channels = List.copyOf(channels);
        }
    }
}
