package org.rhinewatch.agent.sample;

import static org.rhinewatch.agent.settings.Keys.CENTER;
import static org.rhinewatch.agent.settings.Keys.CHANNEL;
import static org.rhinewatch.agent.settings.Keys.FILE;
import static org.rhinewatch.agent.settings.Keys.FREQUENCY;
import static org.rhinewatch.agent.settings.Keys.LEFT;
import static org.rhinewatch.agent.settings.Keys.RIGCTLD;
import static org.rhinewatch.agent.settings.Keys.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.HfBand;

/** Which receivers a stream of samples feeds. A wiring that exists can be received. */
public record Wiring(SampleLayout layout, double rateHz, List<Tap> taps) {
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
        boolean hf =
                tuning.centerHz() < Tuning.HIGHEST_HF_HZ && tuning.channels().isEmpty();
        if (!hf && !hfFrequenciesOf(settings).isEmpty()) {
            throw settings.mistake(
                    input + " is tuned to VHF, so it holds no MF or HF " + settings.spell(FREQUENCY) + ".");
        }
        Tap tap = new Tap(hf ? new Tuning.HfIq(tuning.centerHz(), hfFrequenciesOf(settings)) : tuning, Tap.ALL_LANES);
        return checked(input, new Wiring(layout, rateHz, List.of(tap)), settings);
    }

    public static Wiring audio(String input, SampleLayout layout, double rateHz, Settings settings) {
        List<Channel> channels = channelsOf(settings);
        List<Long> frequenciesHz = hfFrequenciesOf(settings);
        if (!frequenciesHz.isEmpty()) {
            if (!channels.isEmpty() || isStereo(settings) || (frequenciesHz.size() > 1 && !settings.has(RIGCTLD))) {
                throw settings.mistake(
                        input + " is audio, which has one " + settings.spell(FREQUENCY) + " and no channel.");
            }
            Tap tap = new Tap(new Tuning.HfAudio(frequenciesHz), Tap.ALL_LANES);
            return checked(input, new Wiring(layout, rateHz, List.of(tap)), settings);
        }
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

    /** The VHF channels asked for, by name or by frequency. */
    public static List<Channel> channelsOf(Settings settings) {
        List<Channel> channels = new ArrayList<>(settings.get(CHANNEL).orElse(List.of()));
        for (long hertz : settings.get(FREQUENCY).orElse(List.of())) {
            if (!isHf(hertz)) {
                channels.add(channelAt(hertz, settings));
            }
        }
        return channels.stream().distinct().toList();
    }

    /** The MF and HF frequencies asked for. A rig that is given none scans those of ACS. */
    public static List<Long> hfFrequenciesOf(Settings settings) {
        List<Long> unlessGiven = settings.has(RIGCTLD)
                ? Stream.of(HfBand.values()).map(HfBand::acsHz).toList()
                : List.of();
        return settings.get(FREQUENCY).orElse(unlessGiven).stream()
                .filter(Wiring::isHf)
                .toList();
    }

    private static boolean isHf(long hertz) {
        return hertz >= Tuning.LOWEST_MF_HZ && hertz < Tuning.HIGHEST_HF_HZ;
    }

    private static Channel channelAt(long hertz, Settings settings) {
        return Channel.all().stream()
                .filter(channel -> channel.frequencyHz() == hertz)
                .findFirst()
                .orElseThrow(() -> settings.mistake(
                        hertz < Tuning.LOWEST_MF_HZ
                                ? settings.spell(FREQUENCY) + " is in Hz; write kilohertz like 8414.5k."
                                : "No VHF channel lies at " + hertz + " Hz."));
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
