package org.rhinewatch.agent.clock;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/**
 * Counts a live stream's samples, and steers the count gently towards the machine's clock.
 *
 * <p>Buffers only ever delay samples, so the least delayed arrival of a stretch tells when its samples were taken. A
 * crystal's error makes that drift, which is followed by changing the pace a little. Samples that vanished on the way
 * make it jump, which is reported as a gap. A time that has been handed out never changes.
 */
public final class DisciplinedClock implements SignalClock {
    /** Crystals are good to about 100 ppm. */
    private static final double STRONGEST_PULL = 500e-6;

    private static final double PULL_TIME_S = 20;
    private static final double STEER_EVERY_S = 2;
    private static final double SUDDEN_S = 0.025;
    /** Well under the 285 ms of an ATIS burst, so that none can vanish unnoticed. */
    private static final double GRADUAL_S = 0.15;

    private static final double STEADY_FOR_S = 5;
    /** An hour's worth; the start of a still longer transmission is reckoned back from the oldest. */
    private static final int KEPT_STRETCHES = 1800;

    private final double rateHz;
    private final IntSupplier baseUncertaintyMs;
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();
    private long next;
    private double errorS;
    private double steadyErrorS;
    private long steadySince;

    /** From {@code first} on, each sample lasts {@code periodS}. Times are seconds since 1970. */
    private record Stretch(long first, double startS, double periodS) {
        double secondsOf(long sample) {
            return startS + (sample - first) * periodS;
        }
    }

    /** @param baseUncertaintyMs what cannot be measured here: the machine clock's error and the least delay */
    public DisciplinedClock(double rateHz, IntSupplier baseUncertaintyMs) {
        this.rateHz = rateHz;
        this.baseUncertaintyMs = baseUncertaintyMs;
    }

    /**
     * Places the next samples.
     *
     * @param takenS when the first of them was taken at the latest, judged by it and the arrivals after it
     * @return how many samples are missing before them
     */
    public long advance(int samples, double takenS) {
        if (stretches.isEmpty()) {
            begin(takenS, 0);
        }
        double before = errorS;
        errorS = takenS - secondsOf(next);
        long missing = 0;
        if (errorS > GRADUAL_S || (errorS > SUDDEN_S && errorS - before > SUDDEN_S)) {
            missing = Math.round(errorS * rateHz);
            next += missing;
            restartAt(takenS);
        } else if (isSteadilyAhead()) {
            // Time must go back, and no transmission may span that.
            missing = 1;
            next += missing;
            restartAt(takenS);
        } else if (next - stretches.lastKey() >= STEER_EVERY_S * rateHz) {
            begin(secondsOf(next), Math.max(-STRONGEST_PULL, Math.min(STRONGEST_PULL, errorS / PULL_TIME_S)));
        }
        next += samples;
        return missing;
    }

    /** Counts samples that are known to be missing. */
    public void skip(long samples) {
        next += samples;
    }

    /** After the machine's clock was set back, or a stall was taken for a gap. A stream that races is never steady. */
    private boolean isSteadilyAhead() {
        if (errorS > -GRADUAL_S || Math.abs(errorS - steadyErrorS) > SUDDEN_S) {
            steadyErrorS = errorS;
            steadySince = next;
        }
        return next - steadySince > STEADY_FOR_S * rateHz;
    }

    private void restartAt(double startS) {
        errorS = 0;
        begin(startS, 0);
    }

    private void begin(double startS, double pull) {
        stretches.put(next, new Stretch(next, startS, (1 + pull) / rateHz));
        if (stretches.size() > KEPT_STRETCHES) {
            stretches.pollFirstEntry();
        }
    }

    private double secondsOf(long sample) {
        Map.Entry<Long, Stretch> entry = stretches.floorEntry(sample);
        return (entry != null ? entry : stretches.firstEntry()).getValue().secondsOf(sample);
    }

    @Override
    public Instant timeOf(long sample) {
        return stretches.isEmpty()
                ? Instant.now()
                : Instant.EPOCH.plus(Math.round(secondsOf(sample) * 1e6), ChronoUnit.MICROS);
    }

    @Override
    public int uncertaintyMs() {
        return (int) Math.min(Integer.MAX_VALUE, baseUncertaintyMs.getAsInt() + Math.ceil(Math.abs(errorS) * 1000));
    }

    @Override
    public boolean isGuess() {
        return false;
    }
}
