package org.rhinewatch.simulator.day;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.simulator.signal.Keyer;

/**
 * A VHF telephone.
 *
 * @param sagDb how far its power falls in the second half of its ATIS burst
 */
record Radio(Aerial aerial, @Nullable AtisCode code, Keyer keyer, double sagDb) {
    /** Anywhere within the tolerances of CCIR Report 1159. */
    static Radio lawful(Aerial aerial, @Nullable AtisCode code, SplittableRandom random) {
        return new Radio(
                aerial,
                code,
                new Keyer(
                        (random.nextInt(4) == 0 ? 2 : 1) * random.nextDouble(0.9, 1.1),
                        20,
                        1300 + random.nextDouble(-10, 10),
                        2100 + random.nextDouble(-10, 10),
                        1200 * (1 + random.nextDouble(-30e-6, 30e-6))),
                0);
    }

    Radio sending(@Nullable AtisCode other) {
        return new Radio(aerial, other, keyer, sagDb);
    }

    Radio with(Defect defect, SplittableRandom random) {
        double toneHz = defect == Defect.TONES_OFF ? random.nextDouble(25, 45) : 0;
        return new Radio(
                aerial,
                code,
                new Keyer(
                        defect == Defect.INDEX_OFF ? random.nextDouble(1.35, 1.5) : keyer.index(),
                        keyer.dotBits(),
                        keyer.lowToneHz() + toneHz,
                        keyer.highToneHz() + toneHz,
                        keyer.baud() + (defect == Defect.RATE_OFF ? random.nextDouble(5, 10) : 0)),
                defect == Defect.POWER_SAGS ? random.nextDouble(8, 14) : 0);
    }
}
