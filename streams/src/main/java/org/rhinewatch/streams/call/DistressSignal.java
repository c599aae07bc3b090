package org.rhinewatch.streams.call;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.SafetyText;
import org.rhinewatch.core.dsc.Distress;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Trace;

/** A DSC call about a casualty, or an AIS beacon's report that it is active. Exactly one of the two is given. */
public record DistressSignal(
        String casualty, @Nullable HeardCall call, @Nullable Beacon beacon) {
    /** M.1371-5: active is 14, and a test 15. */
    private static final int ACTIVE = 14;

    public record Beacon(Trace trace, Mmsi mmsi, @Nullable Position position) {
        String device() {
            return mmsi.digits().startsWith("972")
                    ? "man-overboard device"
                    : mmsi.digits().startsWith("974") ? "EPIRB" : "AIS-SART";
        }

        Nature nature() {
            return mmsi.digits().startsWith("972")
                    ? Nature.MAN_OVERBOARD
                    : mmsi.digits().startsWith("974") ? Nature.EPIRB : Nature.UNDESIGNATED;
        }
    }

    public static Optional<DistressSignal> of(Frame frame) {
        if (frame.body() instanceof Ais ais
                && ais.mmsi().kind() == StationKind.BEACON
                && ais.mmsi().digits().matches("97[024]\\d{6}")) {
            AisMessage message = ais.message();
            boolean active = message instanceof PositionReport
                    ? Objects.equals(message.get(PositionReport.STATUS), ACTIVE)
                    : message instanceof SafetyText text
                            && String.valueOf(text.text()).matches("(SART|MOB|EPIRB) ACTIVE.*");
            Beacon beacon = new Beacon(
                    Trace.of(frame),
                    ais.mmsi(),
                    message.position().map(AisPosition::position).orElse(null));
            return active ? Optional.of(new DistressSignal(ais.mmsi().digits(), null, beacon)) : Optional.empty();
        }
        return HeardCall.of(frame)
                .flatMap(heard -> heard.call() instanceof DscCall.OfDistress call
                        ? Optional.of(new DistressSignal(keyOf(call.distress()), heard, null))
                        : Optional.empty());
    }

    /** A casualty without a name is told from others by its place. */
    private static String keyOf(Distress distress) {
        Mmsi casualty = distress.casualty();
        return casualty != null
                ? casualty.digits()
                : "unknown-" + ContentId.of(distress.fix().credible().map(Position::inMinutes), distress.nature());
    }

    Trace trace() {
        return call != null ? call.trace() : Objects.requireNonNull(beacon).trace;
    }
}
