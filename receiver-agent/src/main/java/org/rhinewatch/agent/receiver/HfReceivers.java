package org.rhinewatch.agent.receiver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.rhinewatch.agent.band.HfBandChain;
import org.rhinewatch.agent.hf.SidebandChain;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.core.channel.HfBand;

/** The part of {@link Receivers} for MF and HF. */
final class HfReceivers {
    /** So much of the band must lie on either side of an assigned frequency. */
    private static final int REACH_HZ = 300;

    private HfReceivers() {}

    static Receiver open(Tuning.HfIq iq, double rateHz, ClockedOutlet outlet) {
        return new StreamReceiver(
                new HfBandChain(iq.centerHz(), rateHz, frequencies(iq, rateHz), outlet), List.of(), rateHz, 2);
    }

    static Receiver open(Tuning.HfAudio audio, double rateHz, ClockedOutlet outlet) {
        Map<Long, StreamReceiver> receivers = new LinkedHashMap<>();
        for (long hertz : audio.frequenciesHz()) {
            receivers.put(hertz, new StreamReceiver(new SidebandChain(hertz, rateHz, outlet), List.of(), rateHz, 1));
        }
        return new ScanReceiver(receivers);
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    static List<Long> frequencies(Tuning.HfIq iq, double rateHz) {
        List<Long> wanted = iq.frequenciesHz().isEmpty()
                ? Stream.of(HfBand.values())
                        .flatMap(band -> band.dscFrequenciesHz().stream())
                        .toList()
                : iq.frequenciesHz();
        List<Long> inBand = wanted.stream()
                .filter(hertz -> Math.abs(hertz - iq.centerHz()) + REACH_HZ <= rateHz / 2)
                .toList();
        String band = String.format(
                Locale.ROOT,
                "%.1f to %.1f kHz",
                (iq.centerHz() - rateHz / 2) / 1e3,
                (iq.centerHz() + rateHz / 2) / 1e3);
        if (inBand.size() < iq.frequenciesHz().size()) {
            throw new IllegalArgumentException("A frequency that was named does not fit in the band of " + band + ".");
        }
        if (inBand.isEmpty()) {
            throw new IllegalArgumentException(
                    "No DSC frequency lies in the band of " + band + "; centre and rate are in Hz.");
        }
        return inBand;
    }
}
