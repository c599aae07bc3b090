package org.rhinewatch.agent.band;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;

/**
 * A station as it appeared. Its place between the channels shows the tuner's error but for a whole number of channels;
 * what it sent tells of that number.
 *
 * @param appearedHz its carrier's frequency by the tuner
 * @param sender tells stations apart where that can be done, so that one talkative ship is one clue; on a data link, the channel that it was read for
 */
record TuningClue(Kind kind, double appearedHz, String sender) {
    /** Judged odds, against speech on an ordinary channel. They only need the right order of size. */
    private static final double ON_TEN = 4;

    private static final double ON_A_USUAL_CHANNEL = 1.5;
    private static final double OUT_OF_PLACE = 0.01;
    private static final double DSC_OUT_OF_PLACE = 1e-3;
    private static final double DATA_LINK_OUT_OF_PLACE = 1e-6;
    private static final Channel TEN = Channel.of("10");
    private static final Set<Channel> USUAL = Stream.of("6 8 11 12 13 14 16 18 20 22 72 77".split(" "))
            .map(Channel::of)
            .collect(Collectors.toUnmodifiableSet());

    enum Kind {
        /** A steady carrier that may as well be an oscillator. */
        CARRIER,
        SPEECH,
        DSC,
        /** An AIS or ASM message that was read. */
        DATA_LINK
    }

    /** How likely such a station is on the channel that it would be on, if the tuner had this error. */
    double likelihood(double errorHz) {
        Channel channel = Channel.nearest(appearedHz - errorHz).orElse(null);
        return switch (kind) {
            case CARRIER -> 1;
            case DSC -> Channel.DSC.equals(channel) ? 1 : DSC_OUT_OF_PLACE;
            case DATA_LINK -> channel != null && sender.equals(channel.name()) ? 1 : DATA_LINK_OUT_OF_PLACE;
            case SPEECH -> {
                if (channel == null || channel.equals(Channel.DSC) || channel.isTdma()) {
                    yield OUT_OF_PLACE;
                }
                yield channel.equals(TEN) ? ON_TEN : USUAL.contains(channel) ? ON_A_USUAL_CHANNEL : 1;
            }
        };
    }
}
