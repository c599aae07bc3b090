package org.rhinewatch.streams.call;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Ending;
import org.rhinewatch.core.dsc.Fix;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.streams.judging.Trace;

/**
 * What one signal says, read once.
 *
 * @param position null where it gives no credible one
 */
record DistressReport(
        DistressSignal signal,
        Role role,
        Nature nature,
        @Nullable Position position) {
    enum Role {
        /** The casualty itself says that it is in distress. */
        ALERT,
        RELAY,
        ACKNOWLEDGEMENT,
        CANCEL
    }

    static DistressReport of(DistressSignal signal) {
        DistressSignal.Beacon beacon = signal.beacon();
        if (beacon != null) {
            return new DistressReport(
                    signal,
                    Role.ALERT,
                    beacon.kind().nature(),
                    new Fix(beacon.position(), null).credible().orElse(null));
        }
        DscCall.OfDistress call =
                (DscCall.OfDistress) Objects.requireNonNull(signal.call()).call();
        return new DistressReport(
                signal,
                roleOf(call),
                call.distress().nature(),
                call.distress().fix().credible().orElse(null));
    }

    static Role roleOf(DscCall call) {
        if (call instanceof DscCall.DistressRelay relay) {
            // A man-overboard device alerts by a relay about itself.
            return relay.ending() == Ending.ANSWER
                    ? Role.ACKNOWLEDGEMENT
                    : relay.caller().equals(relay.distress().casualty()) ? Role.ALERT : Role.RELAY;
        }
        return call instanceof DscCall.DistressCancel
                ? Role.CANCEL
                : call instanceof DscCall.DistressAcknowledgement ? Role.ACKNOWLEDGEMENT : Role.ALERT;
    }

    Trace trace() {
        return signal.trace();
    }

    boolean isAnswer() {
        return role == Role.ACKNOWLEDGEMENT || role == Role.CANCEL;
    }
}
