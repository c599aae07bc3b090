package org.rhinewatch.agent.receiver;

import java.util.List;
import org.rhinewatch.core.channel.Channel;

/** A sink of samples that can say how well it hears. */
public interface Receiver extends SampleSink {
    /** Tells a receiver of MF/HF audio of which frequency the next samples are; one that is not its own counts as none. */
    default void standOn(long frequencyHz) {}

    /** Tells a live receiver how much faster than stated its samples come, which is a clue to its tuner's error. */
    default void samplesAreFastBy(double ppm) {}

    /** The VHF channels that it listens to, by rising frequency. */
    List<Channel> channels();

    /** May be called from any thread. It is renewed after each second of samples and at the end. */
    ReceiverHealth health();
}
