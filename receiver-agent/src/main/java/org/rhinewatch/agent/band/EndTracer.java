package org.rhinewatch.agent.band;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.voice.Sound;
import org.rhinewatch.core.frame.EndTrace;

/** Draws up the {@link EndTrace} that lets a person check a transmission's end. */
final class EndTracer {
    static final double AFTER_S = (EndTrace.STEPS - EndTrace.STEPS_BEFORE) * EndTrace.STEP_MS / 1e3;

    private static final double STEP_S = EndTrace.STEP_MS / 1e3;

    /** Room under the noise for the tones, which are far weaker than the carrier in a pause. */
    private static final int UNDER_THE_NOISE_DB = 10;

    private EndTracer() {}

    static @Nullable EndTrace of(BandHistory band, Bins.Window window, ChannelHistory channel, double endS) {
        if (!band.holds(endS - STEP_S, endS)) {
            return null;
        }
        List<Double> timesS = IntStream.range(0, EndTrace.STEPS)
                .mapToObj(step -> endS + (step - EndTrace.STEPS_BEFORE) * STEP_S)
                .takeWhile(fromS -> fromS + STEP_S < band.endS())
                .toList();
        DoubleUnaryOperator noise = fromS -> band.noiseAt(fromS + STEP_S / 2) * window.noiseBins();
        DoubleUnaryOperator level =
                fromS -> band.powers(window, fromS + band.blockS() / 2, fromS + STEP_S - band.blockS() / 2)
                        .average()
                        .orElse(0);
        // Sidebands are the carrier times the square of its phase's swing.
        DoubleUnaryOperator tones = fromS -> Math.max(0, level.applyAsDouble(fromS) - noise.applyAsDouble(fromS))
                * Math.min(
                        1,
                        channel.sounds(fromS, fromS + STEP_S)
                                .mapToDouble(Sound::tonePower)
                                .average()
                                .orElse(0));
        int zeroDbfs = (int) Decibels.of(noise.applyAsDouble(endS - STEP_S)) - UNDER_THE_NOISE_DB;
        Function<DoubleUnaryOperator, List<Integer>> series = figure -> timesS.stream()
                .map(fromS -> band.holds(fromS, fromS) ? Decibels.of(figure.applyAsDouble(fromS)) - zeroDbfs : 0)
                .map(db -> (int) Math.round(Math.max(0, Math.min(EndTrace.HIGHEST_DB, db))))
                .toList();
        return new EndTrace(zeroDbfs, series.apply(level), series.apply(noise), series.apply(tones));
    }
}
