package org.rhinewatch.agent.fsk;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;

/**
 * An ATIS burst or a DSC call that was heard, read or not. Times are seconds of the stream.
 *
 * @param symbols where it was not read, those that are sure, and -1 for each other
 * @param amplitude of the tones
 * @param quality null where it was not read
 */
public record Burst(
        double startS,
        double endS,
        Undecoded.Signal signal,
        List<Integer> symbols,
        @Nullable List<Integer> expansion,
        double amplitude,
        double ebN0,
        @Nullable BurstQuality quality) {

    public boolean isRead() {
        return quality != null;
    }

    public Optional<AtisCode> atisCode() {
        return isRead() && signal == Undecoded.Signal.ATIS
                ? Optional.of(new AtisCode(DscCall.digits(symbols.subList(1, symbols.size() - 1))))
                : Optional.empty();
    }

    public Body body() {
        if (!isRead()) {
            return new Undecoded(signal, symbols);
        }
        return atisCode()
                .<Body>map(code -> new Atis(code, quality))
                .orElseGet(() -> new Dsc(symbols, expansion, quality));
    }

    /** With what only the carrier can tell. */
    public Burst onCarrier(@Nullable Double modulationIndex, @Nullable Double levelDropDb) {
        if (quality == null) {
            return this;
        }
        BurstQuality fuller = new BurstQuality(
                quality.ebN0Db(),
                quality.confidence(),
                quality.repairedWords(),
                quality.lowToneHz(),
                quality.highToneHz(),
                quality.toneUncertaintyHz(),
                quality.baud(),
                quality.baudUncertainty(),
                quality.tiltDb(),
                modulationIndex,
                levelDropDb,
                quality.symbolErrorRate(),
                quality.noiseDbfs());
        return new Burst(startS, endS, signal, symbols, expansion, amplitude, ebN0, fuller);
    }
}
