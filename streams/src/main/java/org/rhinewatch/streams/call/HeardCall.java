package org.rhinewatch.streams.call;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.streams.judging.Trace;

/** One site's hearing of a DSC call of a known layout. */
public record HeardCall(
        Trace trace,
        List<Integer> symbols,
        List<Integer> expansion,
        @Nullable Double levelDbfs,
        @Nullable Double snrDb,
        @Nullable Integer symbolErrors) {
    public static Optional<HeardCall> of(Frame frame) {
        if (!(frame.body() instanceof Dsc dsc) || dsc.call().isEmpty()) {
            return Optional.empty();
        }
        BurstQuality quality = dsc.quality();
        return Optional.of(new HeardCall(
                Trace.of(frame),
                dsc.symbols(),
                Objects.requireNonNullElse(dsc.expansion(), List.of()),
                frame.reception().levelDbfs(),
                frame.reception().snrDb(),
                quality == null ? null : quality.repairedWords()));
    }

    public DscCall call() {
        return DscCall.parse(symbols, expansion).orElseThrow();
    }
}
