package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.FLAG;
import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.scaledUnlessZero;
import static org.rhinewatch.core.ais.Codings.unless;

import org.rhinewatch.core.identity.Mmsi;

/** Message 8 with DAC 200 and FI 10: an inland vessel's ENI, size and cargo. */
public record InlandData(Bits bits) implements AisMessage {
    public static final Layout LAYOUT = new Layout();
    public static final Field<Integer> DAC = LAYOUT.skip(2).add("dac", 10, NUMBER);
    public static final Field<Integer> FI = LAYOUT.add("fi", 6, NUMBER);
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

    private static final int INLAND_DAC = 200;
    private static final int VESSEL_FI = 10;

    static {
        LAYOUT.skip(8);
    }

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public AisParticulars particulars() {
        return new AisParticulars(null, null, get(ENI), null);
    }

    public static MessageBuilder builder(Mmsi mmsi) {
        return new MessageBuilder(8, LAYOUT, mmsi).put(DAC, INLAND_DAC).put(FI, VESSEL_FI);
    }

    /** Other data is sent under the same numbers; only its length tells it apart. */
    static boolean isCarriedBy(Bits bits) {
        return DAC.raw(bits) == INLAND_DAC && FI.raw(bits) == VESSEL_FI && bits.length() < LAYOUT.length() + 8;
    }
}
