package org.rhinewatch.agent.hf;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Decibels;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.Levels;

/** One MF or HF frequency, from complex samples at {@link HfModem#RATE_HZ} to frames. */
public final class HfReceiver {
    /** The samples come so many at a time. */
    public static final int BLOCK = Activity.BLOCK;

    /** The two measures of the noise differ by less where both are of noise alone. */
    private static final double CALL_AS_NOISE = 2;

    private final long frequencyHz;
    private final ClockedOutlet outlet;
    private final BiConsumer<HfReceiver, Call> calls;
    private final Activity activity;
    private @Nullable CallFinder finder;
    private double observedFromS;
    private double originS;
    private long samples;

    /** @param calls decides which are passed to {@link #report} */
    public HfReceiver(long frequencyHz, ClockedOutlet outlet, BiConsumer<HfReceiver, Call> calls) {
        this.frequencyHz = frequencyHz;
        this.outlet = outlet;
        this.calls = calls;
        activity = new Activity(frequencyHz, outlet);
    }

    /** @param firstSampleS at most the start, since filters begin a little early */
    public void begin(double startS, double firstSampleS) {
        observedFromS = startS;
        originS = firstSampleS;
        samples = 0;
        finder = new CallFinder(firstSampleS, call -> {
            activity.add(call);
            calls.accept(this, call);
        });
        activity.begin(startS);
    }

    /** The time of the next block. */
    public double nextS() {
        return originS + (double) samples / HfModem.RATE_HZ;
    }

    /** @param endS no sample after this time is real */
    public void accept(float[] re, float[] im, double endS) {
        if (finder == null || nextS() >= endS) {
            return;
        }
        int count = (int) Math.min(BLOCK, Math.ceil((endS - nextS()) * HfModem.RATE_HZ));
        samples += BLOCK;
        if (count == BLOCK) {
            activity.add(re, im);
        }
        finder.accept(re, im, count);
        activity.advance(finder.settledS());
    }

    public void end(double endS) {
        if (finder != null) {
            finder.finish();
            finder = null;
        }
        activity.end(endS);
    }

    /** In 500 Hz. */
    public OptionalDouble noisePower() {
        return activity.noisePower();
    }

    public void report(Call call) {
        // A scan or a short recording may have heard the frequency only while the call was on.
        double quiet = noisePower().orElse(0);
        double noiseDbfs = Decibels.rounded(quiet > CALL_AS_NOISE * call.mostNoise() ? call.mostNoise() : quiet);
        double levelDbfs = Decibels.rounded(call.power());
        Levels levels = new Levels(
                Rounding.toDecimals(levelDbfs - noiseDbfs, 1), levelDbfs, Rounding.toDecimals(call.offsetHz(), 0));
        outlet.emit(
                levels.of(outlet.reception(outlet.timeAt(Math.max(observedFromS, call.startS())), frequencyHz)),
                call.body(noiseDbfs));
    }
}
