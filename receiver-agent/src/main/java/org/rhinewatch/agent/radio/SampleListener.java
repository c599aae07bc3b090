package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.clock.DisciplinedClock;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.sample.SampleFeed;
import org.rhinewatch.agent.sample.Wiring;

/**
 * Live samples. Each block is held for a second: only the arrivals after it tell whether it was merely late, or whether
 * samples are missing before it, and a receiver must know that before it judges a transmission.
 */
final class SampleListener implements Listener {
    private static final long HOLD_NANOS = Duration.ofSeconds(1).toNanos();
    private static final int MOST_HELD_BYTES = 48 << 20;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);
    /** Between the monotonic clock and the time of day; more than this, and the latter has been set. */
    private static final double CLOCK_SET_S = 0.1;

    private final Wiring wiring;
    private final Vitals vitals;
    private final DisciplinedClock clock;
    private final SampleFeed feed;
    private final @Nullable Scanner scanner;
    private final Deque<Block> held = new ArrayDeque<>();
    /** Those held blocks that no later one undercuts, so the first is the least delayed. */
    private final Deque<Block> promptest = new ArrayDeque<>();

    private final CrystalMeter crystal;
    private RateMeter rate;
    private long received;
    private long heldBytes;
    private boolean observing;

    /** @param originS when the stream's sample 0 was taken, had this block come without delay */
    private record Block(Intake.Arrival arrival, long first, int samples, double originS, long frequencyHz) {}

    SampleListener(
            Wiring wiring, @Nullable Scanner scanner, IntSupplier baseUncertaintyMs, Outlet outlet, Vitals vitals) {
        this.wiring = wiring;
        this.scanner = scanner;
        this.vitals = vitals;
        this.clock = new DisciplinedClock(wiring.rateHz(), baseUncertaintyMs);
        this.feed = new SampleFeed(wiring, clock, vitals.counting(outlet));
        this.rate = new RateMeter(wiring.rateHz());
        this.crystal = new CrystalMeter(wiring.rateHz());
        vitals.watch(feed.receivers());
    }

    @Override
    public int unit() {
        return wiring.layout().bytesPerSample();
    }

    @Override
    public Duration longestSilence() {
        return LONGEST_SILENCE;
    }

    @Override
    public void accept(Intake.Arrival arrival) throws IOException {
        long frequencyHz = scanner == null ? Scanner.NOWHERE : scanner.frequencyOf(arrival);
        if (!held.isEmpty() && wasClockSet(held.getLast().arrival, arrival)) {
            releaseAll();
        }
        int samples = arrival.bytes().length / unit();
        Block block = new Block(
                arrival, received, samples, secondsOf(arrival) - (received + samples) / wiring.rateHz(), frequencyHz);
        received += samples;
        heldBytes += arrival.bytes().length;
        held.add(block);
        while (!promptest.isEmpty() && promptest.getLast().originS >= block.originS) {
            promptest.removeLast();
        }
        promptest.add(block);
        rate.accept(received, arrival.nanos());
        crystal.accept(received, arrival.nanos())
                .ifPresent(ppm -> feed.receivers().forEach(receiver -> receiver.samplesAreFastBy(ppm)));
        releaseDue(arrival.nanos());
    }

    @Override
    public void idle() {
        releaseDue(System.nanoTime());
    }

    /** One lost sample closes what is open now; the rest of the gap is known only when samples come again. */
    @Override
    public void interrupt() {
        releaseAll();
        rate = new RateMeter(wiring.rateHz());
        if (observing) {
            observing = false;
            clock.skip(1);
            lose(1);
        }
    }

    @Override
    public void finish() {
        releaseAll();
        feed.finish();
    }

    private void releaseDue(long nanos) {
        while (!held.isEmpty()
                && (nanos - held.getFirst().arrival.nanos() > HOLD_NANOS || heldBytes > MOST_HELD_BYTES)) {
            release();
        }
    }

    private void releaseAll() {
        while (!held.isEmpty()) {
            release();
        }
    }

    private void release() {
        Block block = held.removeFirst();
        double takenS = promptest.getFirst().originS + block.first / wiring.rateHz();
        if (promptest.getFirst().first == block.first) {
            promptest.removeFirst();
        }
        heldBytes -= block.arrival.bytes().length;
        long missing = clock.advance(block.samples, takenS);
        if (missing > 0) {
            lose(missing);
        }
        observing = true;
        if (scanner != null) {
            feed.standOn(block.frequencyHz);
        }
        feed.accept(block.arrival.bytes(), block.samples);
        vitals.timing(clock.uncertaintyMs(), rate.errorPercent());
    }

    private void lose(long samples) {
        vitals.countLost(samples);
        feed.lose(samples);
    }

    private static boolean wasClockSet(Intake.Arrival before, Intake.Arrival after) {
        return Math.abs(secondsOf(after) - secondsOf(before) - (after.nanos() - before.nanos()) / 1e9) > CLOCK_SET_S;
    }

    private static double secondsOf(Intake.Arrival arrival) {
        Instant time = arrival.time();
        return time.getEpochSecond() + time.getNano() / 1e9;
    }
}
