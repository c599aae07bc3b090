package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.json.Json;

/**
 * A site's health. Counts run from the agent's start.
 *
 * @param lostSamples over all receivers
 * @param spoolDepth frames that the server has not yet confirmed
 * @param droppedFrames frames given up because the spool was full or damaged
 */
public record Heartbeat(
        long lostSamples, List<Input> receivers, @Nullable Clock clock, long spoolDepth, long droppedFrames)
        implements Body {
    public Heartbeat {
        receivers = Json.listOrEmpty(receivers);
    }

    /**
     * One receiver of the site file.
     *
     * @param problem why it is down
     * @param messages read as NMEA, or AIS and ASM ones that were demodulated
     * @param rateErrorPercent how much faster than stated its samples come
     * @param hearing one item for IQ or mono audio, two for stereo, none for NMEA
     */
    public record Input(
            String name,
            Status status,
            @Nullable String problem,
            int outages,
            long lostSamples,
            long messages,
            long badLines,
            @Nullable Integer timeUncertaintyMs,
            @Nullable Double rateErrorPercent,
            List<Hearing> hearing) {
        public Input {
            Json.required(name, "name");
            Json.required(status, "status");
            hearing = Json.listOrEmpty(hearing);
        }
    }

    /**
     * The last second of a stream of samples.
     *
     * @param otherTunerErrorHz while it is in doubt which channel is which, the other error that would fit
     */
    public record Hearing(
            List<Channel> channels,
            @Nullable Double levelDbfs,
            double clippedFraction,
            @Nullable Double noiseDbfs,
            @Nullable Double tunerErrorHz,
            @Nullable Double otherTunerErrorHz) {
        public Hearing {
            channels = Json.listOrEmpty(channels);
        }
    }

    public enum Status {
        @JsonProperty("starting")
        STARTING,
        @JsonProperty("receiving")
        RECEIVING,
        @JsonProperty("down")
        DOWN,
        @JsonProperty("finished")
        FINISHED
    }

    /** What is known of the machine's clock; the frame's {@code time_uncertainty_ms} follows from it. */
    public enum Clock {
        /** The operator has stated how good it is. */
        @JsonProperty("declared")
        DECLARED,
        @JsonProperty("synchronised")
        SYNCHRONISED,
        @JsonProperty("unsynchronised")
        UNSYNCHRONISED,
        @JsonProperty("unknown")
        UNKNOWN
    }
}
