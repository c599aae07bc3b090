package org.rhinewatch.simulator.tdma;

import static java.time.ZoneOffset.UTC;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.ClassBReport;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.LongRangeReport;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.MotionFields;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.identity.Mmsi;

/** The messages in which a ship says where she is. */
public final class Reports {
    /** The repeat indicator that keeps repeaters from passing a message on. */
    public static final int NO_MORE_REPEATS = 3;

    private static final int UNDER_WAY = 0;
    private static final int MOORED = 5;

    private Reports() {}

    public static AisMessage classA(
            Mmsi mmsi, AisPosition fix, Instant time, boolean moored, CommunicationState state) {
        int type = state instanceof CommunicationState.Itdma ? 3 : 1;
        return moving(new MessageBuilder(type, PositionReport.LAYOUT, mmsi), PositionReport.MOTION, fix, time)
                .put(PositionReport.STATUS, moored ? MOORED : UNDER_WAY)
                .put(PositionReport.COMMUNICATION_STATE, state.raw())
                .build();
    }

    /** Of a Class B set that listens before it sends. */
    public static AisMessage carrierSense(Mmsi mmsi, AisPosition fix, Instant time) {
        return moving(new MessageBuilder(18, ClassBReport.LAYOUT, mmsi), ClassBReport.MOTION, fix, time)
                .put(ClassBReport.CARRIER_SENSE, true)
                .build();
    }

    public static AisMessage longRange(Mmsi mmsi, AisPosition fix, int repeat) {
        Bits bits = new MessageBuilder(27, LongRangeReport.LAYOUT, mmsi)
                .put(LongRangeReport.STATUS, speedKn(fix) > 0 ? UNDER_WAY : MOORED)
                .put(LongRangeReport.FIX.lat(), fix.position().lat())
                .put(LongRangeReport.FIX.lon(), fix.position().lon())
                .put(LongRangeReport.SPEED_KN, speedKn(fix))
                .put(LongRangeReport.COURSE_DEG, Math.floor(requireNonNull(fix.courseDeg())))
                .build()
                .bits();
        return AisMessage.of(
                new Bits.Builder(bits.length()).put(0, bits).put(6, 2, repeat).build());
    }

    private static MessageBuilder moving(MessageBuilder message, MotionFields motion, AisPosition fix, Instant time) {
        return message.put(motion.fix().lat(), fix.position().lat())
                .put(motion.fix().lon(), fix.position().lon())
                .put(motion.speedKn(), speedKn(fix))
                .put(motion.courseDeg(), requireNonNull(fix.courseDeg()))
                .put(motion.headingDeg(), requireNonNull(fix.headingDeg()))
                .put(motion.second(), time.atOffset(UTC).getSecond());
    }

    private static double speedKn(AisPosition fix) {
        return requireNonNullElse(fix.speedKn(), 0.0);
    }
}
