package org.rhinewatch.agent.fsk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.core.dsc.Layouts;

/** Finds and reads the bursts in one unbroken stream of audio at {@link Modem#AUDIO_RATE_HZ}. */
public final class FskReceiver {
    private static final int ATIS_WORDS = Modem.wordsOf(Layouts.ATIS.places().size());

    /** Enough for a distress relay with an expansion, and short enough to report any call within a second. */
    private static final int CALL_WORDS = 116;

    /** For the dot pattern, the filters and a slow transmitter. */
    private static final int SPARE_WORDS = 4;

    /** A burst that could not be read may have a better one inside it, but not this close to its start. */
    private static final int UNREAD_GUARD_SAMPLES = 8 * Modem.WORD_SAMPLES;

    private final double originS;
    private final Consumer<Burst> bursts;
    private final Tape tape = new Tape(16_384);
    private final Deque<Long> candidates = new ArrayDeque<>();
    private final PhasingSearch search = new PhasingSearch(tape, candidates::add);
    private int wordsAwaited = ATIS_WORDS;
    private long takenUntil = Long.MIN_VALUE;
    private double unreadUntilS = Double.NEGATIVE_INFINITY;

    /** @param originS the time of the first sample */
    public FskReceiver(double originS, Consumer<Burst> bursts) {
        this.originS = originS;
        this.bursts = bursts;
    }

    /** @param count at most a quarter of a second */
    public void accept(float[] audio, int count) {
        tape.append(audio, 0, count);
        search.advance();
        while (!candidates.isEmpty()
                && tape.end() >= candidates.getFirst() + (long) (wordsAwaited + SPARE_WORDS) * Modem.WORD_SAMPLES) {
            readFirstCandidate();
        }
    }

    public void finish() {
        search.finish();
        while (!candidates.isEmpty()) {
            readFirstCandidate();
        }
    }

    /** Every burst that starts before this time has been reported. */
    public double settledS() {
        long sample = candidates.isEmpty() ? search.settled() : candidates.getFirst();
        return originS + (double) (sample - SPARE_WORDS * Modem.WORD_SAMPLES) / Modem.AUDIO_RATE_HZ;
    }

    private void readFirstCandidate() {
        long start = candidates.getFirst();
        Optional<BurstReader> reader =
                start < takenUntil ? Optional.empty() : BurstReader.lock(tape, start, wordsAwaited, originS);
        if (reader.isPresent()) {
            boolean atisOnly = wordsAwaited == ATIS_WORDS;
            Optional<Burst> read =
                    atisOnly ? reader.get().readAtis() : reader.get().readCall();
            if (read.isEmpty() && atisOnly && !reader.get().isSurelyAtis()) {
                wordsAwaited = CALL_WORDS;
                return;
            }
            read.or(reader.get()::unread).ifPresent(burst -> report(burst, start));
        }
        candidates.removeFirst();
        wordsAwaited = ATIS_WORDS;
    }

    private void report(Burst burst, long start) {
        if (burst.isRead()) {
            takenUntil = (long) ((burst.endS() - originS) * Modem.AUDIO_RATE_HZ) - SPARE_WORDS * Modem.WORD_SAMPLES;
            bursts.accept(burst);
        } else if (burst.startS() > unreadUntilS - (double) UNREAD_GUARD_SAMPLES / Modem.AUDIO_RATE_HZ) {
            takenUntil = start + UNREAD_GUARD_SAMPLES;
            unreadUntilS = burst.endS();
            bursts.accept(burst);
        }
    }
}
