package org.rhinewatch.streams.call;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.SafetyText;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.dsc.Distress;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.StationKind;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.result.BeaconKind;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.streams.judging.Trace;

/** A DSC call about a casualty, or an AIS beacon's report that it is active. Exactly one of the two is given. */
public record DistressSignal(
        String casualty, @Nullable HeardCall call, @Nullable Beacon beacon) {
    /** M.1371-5: active is 14, and a test 15. */
    private static final int ACTIVE = 14;

    private static final String MMSI_FIELD = "\"mmsi\"";

    public record Beacon(Trace trace, Mmsi mmsi, @Nullable Position position) {
        BeaconKind kind() {
            return BeaconKind.of(mmsi).orElseThrow();
        }
    }

    /** Tells from a frame's text, without parsing it, that it can be passed over: it is no call, and from no beacon. */
    public static boolean mayBeIn(byte @Nullable [] json) {
        if (json == null || FrameBlock.isBlock(json)) {
            return false;
        }
        String text = new String(json, StandardCharsets.ISO_8859_1);
        for (int at = text.indexOf(MMSI_FIELD); at >= 0; at = text.indexOf(MMSI_FIELD, at)) {
            while (at < text.length() && (text.charAt(at) < '1' || text.charAt(at) > '9')) {
                at++;
            }
            if (text.startsWith("9", at)) {
                return true;
            }
        }
        // An escape could spell either field's name.
        return text.contains("\"symbols\"") || text.contains("\\u");
    }

    /** A wrong clock must not hide a distress, so a frame whose date cannot be counts from its arrival. */
    public static List<DistressSignal> allOf(Admission admission) {
        return Stream.concat(
                        admission.accepted().stream().map(received -> of(received.frame())),
                        admission.refused().stream().map(DistressSignal::ofRefusal))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<DistressSignal> ofRefusal(Admission.Refusal refused) {
        if (refused.misdated() != null) {
            Frame frame = refused.misdated().frame();
            Reception heard = frame.reception();
            Reception dated = new Reception(
                    refused.rejection().time(),
                    false,
                    0,
                    heard.channel(),
                    heard.frequencyHz(),
                    heard.snrDb(),
                    heard.levelDbfs(),
                    heard.offsetHz(),
                    heard.station());
            return frame.body() instanceof Dsc || frame.body() instanceof Ais
                    ? of(new Frame(frame.id(), frame.site(), frame.source(), dated, frame.body()))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private static Optional<DistressSignal> of(Frame frame) {
        if (frame.body() instanceof Ais ais
                && ais.mmsi().kind() == StationKind.BEACON
                && BeaconKind.of(ais.mmsi()).isPresent()) {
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
