package org.rhinewatch.agent.transmission;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Transmission;

/**
 * An unbroken stretch in which something was on the channel. Its finder keeps lengthening it while it is open. Fades
 * and pauses part one transmission into several, which the {@link ChannelLog} joins again.
 *
 * @param <S> the kind of span itself
 */
public abstract class Span<S extends Span<S>> {
    /** A carrier without speech that stays so long is stuck, or a spur. */
    protected static final double LASTING_S = 30;

    protected double startS;
    protected double endS;
    private boolean open = true;
    private boolean discarded;
    private double clippedS;

    protected Span(double startS) {
        this.startS = startS;
        this.endS = startS;
    }

    public final double startS() {
        return startS;
    }

    public final double endS() {
        return endS;
    }

    public final boolean isOpen() {
        return open;
    }

    public final void close() {
        open = false;
    }

    /** It proved to be noise or a spur. */
    public final void discard() {
        open = false;
        discarded = true;
    }

    protected final void lengthen(double toS, double clippedFraction) {
        clippedS += clippedFraction * (toS - endS);
        endS = toS;
    }

    /** How long after its end the same transmission may go on. */
    protected abstract double patienceS();

    /** For how long after a burst it may hold only the noise that a squelch lets through. */
    protected abstract double noiseTailS();

    /** Whether a span that starts within that time is the same station. */
    protected abstract boolean isContinuedBy(S next);

    /** Takes over the measurements of the span before it. */
    protected abstract void inherit(S earlier);

    /** Whether it may yet be discarded. */
    protected abstract boolean isTentative();

    protected abstract Verdict verdict();

    final boolean isDiscarded() {
        return discarded;
    }

    final double clippedFraction() {
        return endS > startS ? clippedS / (endS - startS) : 0;
    }

    final void join(S earlier) {
        Span<S> before = earlier;
        inherit(earlier);
        startS = before.startS;
        clippedS += before.clippedS;
    }

    /**
     * What a span's own measurements say; the fields are those of {@link Transmission}.
     *
     * @param bareCarrier it is a carrier with nothing on it, known without listening
     * @param monotonous its sound never swelled or died away, so it was no speech whatever its pitch
     */
    public record Verdict(
            Levels levels,
            @Nullable Double endCnDb,
            boolean faded,
            boolean overlapped,
            boolean leakageSuspected,
            boolean bareCarrier,
            boolean monotonous) {}
}
