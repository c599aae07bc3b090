package org.rhinewatch.agent.receiver;

import java.util.List;
import org.rhinewatch.core.channel.Channel;

/** What a stream of samples is. */
public sealed interface Tuning {
    /** Where MF begins and HF ends. */
    long LOWEST_MF_HZ = 300_000;

    long HIGHEST_HF_HZ = 30_000_000;

    default boolean isIq() {
        return this instanceof Iq || this instanceof HfIq;
    }

    /** A radio's audio of one VHF channel. */
    record Audio(Channel channel) implements Tuning {}

    /**
     * Complex samples around a centre frequency on VHF.
     *
     * @param channels empty for every channel of the plan within the band
     * @param correctionPpm what a dongle was told of its crystal
     */
    record Iq(long centerHz, List<Channel> channels, int correctionPpm) implements Tuning {
        public Iq {
            channels = List.copyOf(channels);
        }

        public Iq(long centerHz, List<Channel> channels) {
            this(centerHz, channels, 0);
        }
    }

    /**
     * The audio of an MF/HF receiver.
     *
     * @param frequenciesHz the assigned ones; with several, it is told which it stands on
     */
    record HfAudio(List<Long> frequenciesHz) implements Tuning {
        public HfAudio {
            frequenciesHz = List.copyOf(frequenciesHz);
        }
    }

    /**
     * Complex samples around a centre frequency on MF or HF.
     *
     * @param frequenciesHz the assigned ones; empty for every DSC and ACS frequency within the band
     */
    record HfIq(long centerHz, List<Long> frequenciesHz) implements Tuning {
        public HfIq {
            frequenciesHz = List.copyOf(frequenciesHz);
        }
    }
}
