package org.rhinewatch.agent.hf;

import static org.rhinewatch.agent.hf.HfModem.RATE_HZ;
import static org.rhinewatch.agent.hf.HfModem.WORD_SAMPLES;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rhinewatch.agent.dsp.Tape;
import org.rhinewatch.agent.fsk.Reading;
import org.rhinewatch.core.dsc.Framing;

/**
 * Finds and reads the calls in one unbroken stream. A call's length shows only at its end, and a distress alert must not
 * wait for the longest, so each is tried again and again as its words come.
 */
final class CallFinder {
    /** The longest call with the longest expansion. */
    private static final int MOST_WORDS = 170;

    private static final int RETRY_WORDS = 4;

    /** So many words after a call show whether an expansion follows. */
    private static final int WORDS_TO_LOOK_ON = 3;

    /** Longer than a fade. */
    private static final int SILENT_WORDS = 16;

    private static final int SHORT_SILENCE_WORDS = 4;
    private static final int MEMORY = CallReader.LEAD_SAMPLES + 2 * MOST_WORDS * WORD_SAMPLES;

    private final double originS;
    private final Consumer<Call> calls;
    private final Tape re = new Tape(MEMORY);
    private final Tape im = new Tape(MEMORY);
    private final Deque<CallSearch.Lead> leads = new ArrayDeque<>();
    private final CallSearch search = new CallSearch(re, im, leads::add);
    private int wordsAwaited = CallReader.FEWEST_WORDS + RETRY_WORDS;
    private double readUntilS = Double.NEGATIVE_INFINITY;
    private double unreadUntilS = Double.NEGATIVE_INFINITY;

    /** @param originS the time of the first sample */
    CallFinder(double originS, Consumer<Call> calls) {
        this.originS = originS;
        this.calls = calls;
    }

    /** @param count at most a word */
    void accept(float[] blockRe, float[] blockIm, int count) {
        re.append(blockRe, 0, count);
        im.append(blockIm, 0, count);
        search.advance();
        while (!leads.isEmpty() && re.end() >= leads.getFirst().start() + (long) wordsAwaited * WORD_SAMPLES) {
            attempt(wordsAwaited * WORD_SAMPLES, wordsAwaited >= MOST_WORDS);
        }
    }

    /** Silence is added for what a call may have lost at its end. */
    void finish() {
        search.finish();
        while (!leads.isEmpty()) {
            long samples = re.end() - leads.getFirst().start() + (long) RETRY_WORDS * WORD_SAMPLES;
            attempt((int) Math.min(samples, MOST_WORDS * WORD_SAMPLES), true);
        }
    }

    /** Every call that starts before this time has been reported. */
    double settledS() {
        long sample = leads.isEmpty() ? search.settled() : leads.getFirst().start();
        return timeOf(sample - CallReader.LEAD_SAMPLES);
    }

    private void attempt(int samples, boolean last) {
        CallSearch.Lead lead = leads.getFirst();
        if (timeOf(lead.start() + WORD_SAMPLES) < readUntilS
                || isDone(new CallReader(re, im, lead, samples, originS), last)) {
            leads.removeFirst();
            wordsAwaited = CallReader.FEWEST_WORDS + RETRY_WORDS;
        } else {
            wordsAwaited += RETRY_WORDS;
        }
    }

    private boolean isDone(CallReader reader, boolean last) {
        if (!reader.isCredible()) {
            return true;
        }
        Optional<Reading> reading = reader.read();
        int silentWords = reader.count() - reader.signalEnd();
        if (reading.isEmpty()) {
            boolean over = last || silentWords >= SILENT_WORDS;
            if (over) {
                reader.unread().filter(call -> call.phasingS() > unreadUntilS).ifPresent(this::report);
            }
            return over;
        }
        List<Integer> expansion = reader.expansionOf(reading.get());
        int wordsAfter = reader.count() - Framing.words(reading.get().symbols(), List.of()).length;
        boolean whole = last
                || !expansion.isEmpty()
                || (wordsAfter >= WORDS_TO_LOOK_ON
                        && (!reader.mayBeExpanded(reading.get()) || silentWords >= SHORT_SILENCE_WORDS));
        if (whole) {
            report(reader.call(reading.get(), expansion));
        }
        return whole;
    }

    private void report(Call call) {
        readUntilS = call.reading() == null ? readUntilS : call.endS();
        unreadUntilS = call.endS();
        calls.accept(call);
    }

    private double timeOf(long sample) {
        return originS + (double) sample / RATE_HZ;
    }
}
