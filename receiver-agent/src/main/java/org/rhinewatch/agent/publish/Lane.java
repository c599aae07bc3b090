package org.rhinewatch.agent.publish;

import java.util.Locale;
import java.util.Set;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.StationKind;

/** The spool's kinds of frame. The first is sent first and shed last. */
enum Lane {
    /** DSC of the category distress, and the AIS of beacons. */
    DISTRESS,
    OTHER,

    /** AIS reports that the next one replaces. */
    ROUTINE;

    private static final Set<Integer> REPORTS = Set.of(1, 2, 3, 4, 18, 19, 21);

    static Lane of(Frame frame) {
        if (frame.body() instanceof Ais ais) {
            return ais.mmsi().kind() == StationKind.BEACON
                    ? DISTRESS
                    : REPORTS.contains(ais.messageType()) ? ROUTINE : OTHER;
        }
        return frame.body() instanceof Dsc dsc && dsc.isDistress() ? DISTRESS : OTHER;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
