package org.rhinewatch.agent.radio;

import static org.rhinewatch.agent.settings.Keys.CENTER;
import static org.rhinewatch.agent.settings.Keys.RATE;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.channel.Channel;

/** A centre and rate for the wanted channels, chosen here where the user gave none. */
record DongleTuning(Tuning.Iq tuning, double rateHz) {
    /** The lower one halves the work. Rates under 900 kS/s let strong signals alias in. */
    private static final List<Double> RATES_HZ = List.of(1_200_000.0, 2_400_000.0);
    /** A tuner's filter rolls off towards the edges. */
    private static final double USABLE_SHARE = 0.8;

    private static final long CLEAR_OF_SPIKE_HZ = 2_750;

    static DongleTuning choose(Settings settings) {
        List<Channel> asked = Wiring.channelsOf(settings);
        int ppm = settings.get(Keys.PPM).orElse(0);
        if (asked.isEmpty() && settings.has(CENTER)) {
            long centerHz = Math.round(settings.get(CENTER).orElseThrow());
            return new DongleTuning(
                    new Tuning.Iq(centerHz, asked, ppm), settings.get(RATE).orElse(RATES_HZ.get(1)));
        }
        List<Long> hf = Wiring.hfFrequenciesOf(settings);
        if (asked.isEmpty() && !hf.isEmpty()) {
            long centerHz = (Collections.min(hf) + Collections.max(hf)) / 2 - CLEAR_OF_SPIKE_HZ;
            return new DongleTuning(
                    new Tuning.Iq(centerHz, asked), settings.get(RATE).orElse(RATES_HZ.get(0)));
        }
        List<Channel> channels = asked.isEmpty() ? Channel.shipSide() : asked;
        Channel lowest = Collections.min(channels);
        Channel highest = Collections.max(channels);
        long centerHz = settings.get(CENTER).map(Math::round).orElse(betweenChannels(lowest, highest));
        double widthHz =
                2.0 * Math.max(centerHz - lowest.frequencyHz(), highest.frequencyHz() - centerHz) + Channel.SPACING_HZ;
        double rateHz = settings.get(RATE)
                .or(() -> RATES_HZ.stream()
                        .filter(rate -> rate * USABLE_SHARE >= widthHz)
                        .findFirst())
                .orElseThrow(() -> settings.mistake(String.format(
                        Locale.ROOT,
                        "Channels %s and %s need a band of %.1f MHz, more than one dongle hears; share them out over two receivers.",
                        lowest,
                        highest,
                        widthHz / 1e6)));
        return new DongleTuning(new Tuning.Iq(centerHz, channels, ppm), rateHz);
    }

    /** Halfway between two channels of the grid, where the spike at a tuner's centre hurts neither. */
    private static long betweenChannels(Channel lowest, Channel highest) {
        long steps = (highest.frequencyHz() - lowest.frequencyHz()) / Channel.SPACING_HZ;
        return lowest.frequencyHz() + steps / 2 * Channel.SPACING_HZ + Channel.SPACING_HZ / 2;
    }

    /** librtlsdr refuses every other rate, and its programs then run on at a wrong one. */
    DongleTuning checkedForRtl(Settings settings) {
        if (!((rateHz > 225_000 && rateHz <= 300_000) || (rateHz > 900_000 && rateHz <= 3_200_000))) {
            throw settings.mistake("An RTL-SDR's rate lies from 225001 to 300000 or from 900001 to 3200000 Hz.");
        }
        return this;
    }
}
