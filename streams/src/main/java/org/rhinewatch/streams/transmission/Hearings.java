package org.rhinewatch.streams.transmission;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.streams.judging.Trace;
import org.rhinewatch.streams.rule.Hearing;

/** Picks from a frame what the rules need. */
final class Hearings {
    private static final Duration ATIS_LENGTH = Duration.ofMillis(283);
    private static final int BAUD = 1200;

    private Hearings() {}

    /** Empty for frames that are not about a VHF voice or DSC channel's traffic. */
    static Optional<Hearing> of(Frame frame) {
        Channel channel = frame.reception().channel();
        if (channel == null || channel.isTdma()) {
            return Optional.empty();
        }
        Instant start = frame.time();
        Body body = frame.body();
        if (body instanceof Transmission carrier) {
            return Optional.of(hearing(frame, channel, carrier.end(), Hearing.Kind.CARRIER, carrier.atis(), null));
        }
        if (body instanceof TransmissionProgress progress) {
            return Optional.of(hearing(frame, channel, progress.until(), Hearing.Kind.ONGOING, progress.atis(), null));
        }
        if (body instanceof Atis atis) {
            return Optional.of(
                    hearing(frame, channel, start.plus(ATIS_LENGTH), Hearing.Kind.ATIS, List.of(atis.code()), null));
        }
        if (body instanceof Dsc dsc) {
            Hearing.Call call = new Hearing.Call(dsc.sentence(), dsc.caller().orElse(null), dsc.isDistress());
            return Optional.of(hearing(frame, channel, start.plus(length(dsc)), Hearing.Kind.DSC, List.of(), call));
        }
        if (body instanceof Undecoded undecoded && undecoded.signal() != Undecoded.Signal.ASM) {
            Hearing.Kind kind = undecoded.signal() == Undecoded.Signal.ATIS
                    ? Hearing.Kind.UNREADABLE_ATIS
                    : Hearing.Kind.UNREADABLE_CALL;
            return Optional.of(hearing(frame, channel, start.plus(ATIS_LENGTH), kind, List.of(), null));
        }
        return Optional.empty();
    }

    /** Ten bits a symbol, each sent twice, with 20 more words of dots, phasing, second specifier and ending (M.493). */
    private static Duration length(Dsc dsc) {
        return Duration.ofMillis((2L * dsc.symbols().size() + 20) * 10 * 1000 / BAUD);
    }

    private static Hearing hearing(
            Frame frame,
            Channel channel,
            Instant end,
            Hearing.Kind kind,
            List<AtisCode> codes,
            Hearing.@Nullable Call call) {
        Reception reception = frame.reception();
        return new Hearing(
                FrameRef.to(frame),
                kind,
                channel,
                frame.time(),
                end,
                reception.timeUncertaintyMs(),
                Trace.of(frame).undatedRecording(),
                // The trace is for people, and would make the state several times as large.
                frame.body() instanceof Transmission carrier ? carrier.withoutTrace() : null,
                codes,
                call,
                false,
                new Hearing.Strength(reception.snrDb(), reception.levelDbfs(), reception.offsetHz()));
    }
}
