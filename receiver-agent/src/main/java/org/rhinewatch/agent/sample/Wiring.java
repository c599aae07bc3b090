package org.rhinewatch.agent.sample;

import static org.rhinewatch.agent.settings.Keys.CENTER;
import static org.rhinewatch.agent.settings.Keys.CHANNEL;
import static org.rhinewatch.agent.settings.Keys.FILE;
import static org.rhinewatch.agent.settings.Keys.FREQUENCY;
import static org.rhinewatch.agent.settings.Keys.LEFT;
import static org.rhinewatch.agent.settings.Keys.RIGHT;

import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.channel.Channel;

/** Which receivers a stream of samples feeds. A wiring that exists can be received. */
public record Wiring(SampleLayout layout, double rateHz, List<Tap> taps) {
    private static final double HIGHEST_HF_HZ = 30e6;

    /** One receiver, and the lane that it takes. */
    public record Tap(Tuning tuning, int lane) {
        /** I and Q, or the mean of audio's lanes. */
        public static final int ALL_LANES = -1;
    }

    public static Wiring iq(String input, SampleLayout layout, double rateHz, Tuning.Iq tuning, Settings settings) {
        if (layout.lanes() != 2) {
            throw settings.mistake(
                    input + " does not hold pairs of I and Q, so " + settings.spell(CENTER) + " cannot apply.");
        }
        if (isStereo(settings)) {
            throw settings.mistake(input + " is IQ, which has no left and right side.");
        }
        return checked(input, new Wiring(layout, rateHz, List.of(new Tap(tuning, Tap.ALL_LANES))), settings);
    }

    public static Wiring audio(String input, SampleLayout layout, double rateHz, Settings settings) {
        List<Channel> channels = channelsOf(settings);
        List<Tap> taps = new ArrayList<>();
        settings.get(LEFT).ifPresent(channel -> taps.add(new Tap(new Tuning.Audio(channel), 0)));
        settings.get(RIGHT).ifPresent(channel -> taps.add(new Tap(new Tuning.Audio(channel), 1)));
        if (!taps.isEmpty() && layout.lanes() < 2) {
            throw settings.mistake(input + " is mono, so give " + settings.spell(CHANNEL) + " and no side.");
        }
        if (taps.isEmpty() && channels.isEmpty()) {
            String orIq = settings.has(FILE) ? " for audio, or " + settings.spell(CENTER) + " for IQ." : ".";
            throw settings.mistake(input + " needs " + settings.spell(CHANNEL) + orIq);
        }
        if (channels.size() > (taps.isEmpty() ? 1 : 0)) {
            throw settings.mistake("%s is audio, which has one %s, or a %s and a %s one."
                    .formatted(input, settings.spell(CHANNEL), settings.spell(LEFT), settings.spell(RIGHT)));
        }
        channels.forEach(channel -> taps.add(new Tap(new Tuning.Audio(channel), Tap.ALL_LANES)));
        return checked(input, new Wiring(layout, rateHz, List.copyOf(taps)), settings);
    }

    public static boolean isStereo(Settings settings) {
        return settings.has(LEFT) || settings.has(RIGHT);
    }

    /** The channels asked for, by name or by frequency. */
    public static List<Channel> channelsOf(Settings settings) {
        List<Channel> channels = new ArrayList<>(settings.get(CHANNEL).orElse(List.of()));
        settings.get(FREQUENCY).ifPresent(hertz -> channels.add(channelAt(hertz, settings)));
        return channels.stream().distinct().toList();
    }

    private static Channel channelAt(double hertz, Settings settings) {
        return Channel.all().stream()
                .filter(channel -> channel.frequencyHz() == Math.round(hertz))
                .findFirst()
                .orElseThrow(() -> settings.mistake(
                        hertz < HIGHEST_HF_HZ
                                ? "This version has no receiver for MF and HF."
                                : "No VHF channel lies at " + Math.round(hertz) + " Hz."));
    }

    private static Wiring checked(String input, Wiring wiring, Settings settings) {
        try {
            wiring.taps.forEach(tap -> Receivers.channels(tap.tuning, wiring.rateHz));
            return wiring;
        } catch (IllegalArgumentException e) {
            throw settings.mistake(input + ": " + e.getMessage());
        }
    }
}
