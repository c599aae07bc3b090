package org.rhinewatch.agent.transmission;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.voice.Passage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.TransmissionProgress;

/**
 * Makes one channel's frames. Spans, bursts and passages come from finders that lag by different amounts, so they wait
 * here and are joined in the order of their starts, up to a time that all finders have passed.
 */
public final class ChannelLog<S extends Span<S>> {
    private static final double PROGRESS_INTERVAL_S = 30;

    /** Longer than a click, a squelch tail or an AIS message on channel 75; shorter than any word. */
    private static final double SHORTEST_S = 0.12;

    /** A span must be this old before its station can be told from another. */
    private static final double RECOGNISABLE_S = 0.2;

    /** What starts or ends this close to an edge of the observation was cut by it. */
    private static final double CUT_S = 0.06;

    private static final double CALL_EDGE_S = 0.05;

    private final Channel channel;
    private final Transmission.Input input;
    private final ClockedOutlet outlet;
    private final OccupancyMeter occupancy;
    private final Consumer<Ended<S>> ended;
    private final Deque<S> spans = new ArrayDeque<>();
    private final Deque<S> calls = new ArrayDeque<>();
    private final Deque<HeardBurst> bursts = new ArrayDeque<>();
    private final List<Passage> passages = new ArrayList<>();
    private @Nullable Pending<S> pending;
    private double observedFromS;
    private double observedToS;
    private long lostSamples;

    public ChannelLog(
            Channel channel,
            Transmission.Input input,
            ClockedOutlet outlet,
            OccupancyMeter occupancy,
            Consumer<Ended<S>> ended) {
        this.ended = ended;
        this.channel = channel;
        this.input = input;
        this.outlet = outlet;
        this.occupancy = occupancy;
    }

    public void begin(double startS) {
        observedFromS = startS;
        observedToS = Double.POSITIVE_INFINITY;
        occupancy.begin(startS);
    }

    public void add(S span) {
        spans.add(span);
    }

    /** One who called through the open span, once the call is over. Nothing after its start may have been settled. */
    public void addCall(S call) {
        calls.add(call);
    }

    public void add(Passage passage) {
        passages.add(passage);
    }

    /** Its own frame goes out at once. */
    public void add(HeardBurst heard) {
        outlet.emit(
                heard.levels().of(receptionAt(heard.burst().startS())),
                heard.burst().body());
        bursts.add(heard);
    }

    /** @param settledS nothing that starts before this time is still to be added */
    public void advance(double settledS) {
        while (!calls.isEmpty() && calls.getFirst().endS() + CALL_EDGE_S < settledS) {
            S call = calls.removeFirst();
            joinUpTo(call.startS() - CALL_EDGE_S);
            sendCall(call);
        }
        joinUpTo(
                calls.isEmpty() ? settledS : Math.min(settledS, calls.getFirst().startS() - CALL_EDGE_S));
    }

    private void joinUpTo(double settledS) {
        boolean progress = pending != null || !spans.isEmpty() || !bursts.isEmpty();
        while (progress) {
            progress = step(settledS);
        }
        if (pending == null) {
            passages.removeIf(passage -> passage.endS() < settledS);
            occupancy.advance(Math.min(settledS, observedToS));
        } else if (!pending.isTentative() && pending.endS() - pending.startS() > SHORTEST_S) {
            double untilS = Math.min(settledS, pending.endS());
            count(pending, pending.startS(), untilS);
            if (pending.takeProgressDue(untilS, PROGRESS_INTERVAL_S)) {
                reportProgress(pending, untilS);
            }
        }
    }

    /** All spans must be closed by now. */
    public void finish(double endS, long lostSamples) {
        this.observedToS = endS;
        this.lostSamples = lostSamples;
        advance(Double.POSITIVE_INFINITY);
    }

    /** What was heard during a call is the caller's. Without any sound it was only a disturbance. */
    private void sendCall(S span) {
        double fromS = span.startS() - CALL_EDGE_S;
        double toS = span.endS() + CALL_EDGE_S;
        Pending<S> call = new Pending<>();
        call.add(span);
        Predicate<HeardBurst> within = heard -> heard.burst().startS() >= fromS
                && (heard.burst().isRead()
                                ? heard.burst().endS()
                                : heard.burst().startS())
                        <= toS;
        bursts.stream().filter(within).forEach(call::add);
        bursts.removeIf(within);
        Predicate<Passage> during =
                passage -> passage.kind() != Passage.Kind.SILENCE && passage.endS() > fromS && passage.startS() < toS;
        passages.stream().filter(during).forEach(call.contents()::add);
        passages.removeIf(during);
        if (call.contents().hasSound()) {
            if (pending != null) {
                pending.callThrough();
            }
            occupancy.call(call.startS(), call.endS());
            report(call, call.startS(), call.endS());
        }
    }

    private void count(Pending<S> transmission, double fromS, double toS) {
        if (toS - fromS >= Span.LASTING_S - 1 && !transmission.contents().hasSpeechOrBurst()) {
            occupancy.held(fromS, toS, transmission.verdict().levels());
        } else {
            occupancy.busy(fromS, toS);
        }
    }

    /** Takes the next thing in or sends the pending transmission; false where it must wait. */
    private boolean step(double settledS) {
        spans.removeIf(Span::isDiscarded);
        if (pending != null && !pending.keepWhatIsReal()) {
            pending = null;
        }
        double spanS =
                spans.isEmpty() ? Double.POSITIVE_INFINITY : spans.getFirst().startS();
        double burstS = bursts.isEmpty()
                ? Double.POSITIVE_INFINITY
                : bursts.getFirst().burst().startS();
        double nextS = Math.min(spanS, burstS);
        if (pending != null) {
            listen(pending, Math.min(settledS, burstS));
        }
        if (nextS >= settledS || (pending != null && nextS > pending.reachS())) {
            return pending != null && settledS > pending.reachS() && send(pending, settledS);
        }
        if (pending == null) {
            pending = new Pending<>();
        } else if (spanS <= burstS) {
            S next = spans.getFirst();
            if (next.isOpen()
                    && (next.endS() - next.startS() < RECOGNISABLE_S
                            || (next.isTentative() && input == Transmission.Input.IQ))) {
                return false;
            }
            if (!pending.isContinuedBy(next)) {
                return send(pending, settledS);
            }
        }
        if (spanS <= burstS) {
            pending.add(spans.removeFirst());
        } else {
            pending.add(bursts.removeFirst());
        }
        return true;
    }

    /** Counts the passages that lie in it and end before any burst that is yet to be taken in. */
    private void listen(Pending<S> transmission, double untilS) {
        passages.removeIf(passage -> {
            double middleS = (passage.startS() + passage.endS()) / 2;
            boolean due = passage.endS() <= untilS && middleS <= transmission.endS();
            if (due && middleS >= transmission.startS()) {
                transmission.contents().add(passage);
            }
            return due;
        });
    }

    private boolean send(Pending<S> transmission, double settledS) {
        if (settledS < transmission.endS()) {
            return false;
        }
        listen(transmission, Double.POSITIVE_INFINITY);
        pending = null;
        double startS = Math.max(transmission.startS(), observedFromS);
        double endS = Math.min(transmission.endS(), observedToS);
        // What was never seen to start, end or carry anything is a spur for all we know, unless it lasts.
        boolean spur = isStartCut(startS)
                && isEndCut(endS)
                && input == Transmission.Input.IQ
                && !transmission.contents().hasSound()
                && endS - startS < Span.LASTING_S;
        if (endS - startS >= SHORTEST_S && !spur) {
            count(transmission, startS, endS);
            report(transmission, startS, endS);
        }
        return true;
    }

    private boolean isStartCut(double startS) {
        return startS < observedFromS + CUT_S;
    }

    private boolean isEndCut(double endS) {
        return endS > observedToS - CUT_S;
    }

    private void report(Pending<S> transmission, double startS, double endS) {
        boolean endCut = isEndCut(endS);
        Contents contents = transmission.contents();
        Span.Verdict verdict = transmission.verdict();
        Reception reception = verdict.levels().of(receptionAt(startS));
        Transmission frame = new Transmission(
                Collections.max(List.of(reception.time(), outlet.timeAt(endS))),
                contents.content(endS - startS, verdict),
                contents.codes(),
                input,
                verdict.endCnDb(),
                verdict.faded() && !endCut,
                verdict.overlapped() || contents.codes().size() > 1,
                isStartCut(startS),
                endCut,
                Rounding.toDecimals(Math.min(1, transmission.clippedFraction()), 6),
                endCut ? lostSamples : 0,
                contents.dscSeen(),
                contents.unreadableAtis(endS),
                verdict.leakageSuspected(),
                transmission.isCalledThrough(),
                null,
                null);
        ended.accept(new Ended<>(reception, frame, transmission.span(), startS, endS));
    }

    private void reportProgress(Pending<S> transmission, double untilS) {
        Span.Verdict verdict = transmission.verdict();
        Contents contents = transmission.contents();
        outlet.emit(
                verdict.levels().of(receptionAt(transmission.startS())),
                new TransmissionProgress(
                        outlet.timeAt(untilS),
                        contents.content(untilS - transmission.startS(), verdict),
                        contents.codes()));
    }

    private Reception receptionAt(double seconds) {
        return outlet.reception(outlet.timeAt(Math.max(seconds, observedFromS)), channel);
    }
}
