package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.scaledUnlessZero;
import static org.rhinewatch.core.ais.Codings.unless;

import org.rhinewatch.core.identity.Mmsi;

/** DAC 200, FI 10: an inland vessel's ENI, size and cargo. */
public final class InlandData {
    public static final Layout LAYOUT = Layout.ofApplication();
    public static final Field<String> ENI = LAYOUT.add("eni", 48, TEXT);
    public static final Field<Double> LENGTH_M = LAYOUT.add("length_m", 13, scaledUnlessZero(10));
    public static final Field<Double> BEAM_M = LAYOUT.add("beam_m", 10, scaledUnlessZero(10));
    public static final Field<Integer> ERI_TYPE = LAYOUT.add("eri_type", 14, unless(0));
    public static final Field<Integer> BLUE_CONES = LAYOUT.add("blue_cones", 3, unless(5));
    public static final Field<Double> DRAUGHT_M = LAYOUT.add("draught_m", 11, scaledUnlessZero(100));
    public static final Field<Integer> LOAD_STATE = LAYOUT.add("load_state", 2, unless(0));
    public static final Field<Boolean> SPEED_GOOD = LAYOUT.add("speed_good", 1, FLAG);
    public static final Field<Boolean> COURSE_GOOD = LAYOUT.add("course_good", 1, FLAG);
    public static final Field<Boolean> HEADING_GOOD = LAYOUT.add("heading_good", 1, FLAG);

    static {
        LAYOUT.skip(8);
    }

    private InlandData() {}

    /** ERI numbers its seagoing types from 1500 and its inland ones from 8000. */
    public static boolean hasImpossibleType(AisMessage message) {
        Integer type = message.get(ERI_TYPE);
        return type != null && !(type >= 1500 && type < 2000) && !(type >= 8000 && type < 9000);
    }

    public static boolean hasSeagoingType(AisMessage message) {
        Integer type = message.get(ERI_TYPE);
        return type != null && type >= 1500 && type < 1600;
    }

    /** For a message 8. */
    public static MessageBuilder builder(Mmsi mmsi) {
        return MessageBuilder.broadcast(mmsi, Application.INLAND_DAC, 10, LAYOUT);
    }
}
