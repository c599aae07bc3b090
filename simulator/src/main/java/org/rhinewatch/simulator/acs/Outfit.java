package org.rhinewatch.simulator.acs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/**
 * What one station is and has.
 *
 * @param bands in the order in which it calls
 * @param noiseDb what it hears on a working frequency just now; from 10 dB on, that is occupied
 * @param operator the operator's refusal of a call, or none to accept it
 */
record Outfit(
        Mmsi mmsi,
        Position place,
        List<HfBand> bands,
        Set<Mode> modes,
        LongToDoubleFunction noiseDb,
        Supplier<Optional<Refusal>> operator) {

    static final double OCCUPIED_DB = 10;

    static boolean isCoast(Mmsi mmsi) {
        return mmsi.digits().startsWith("00");
    }

    boolean isClear(long hertz) {
        return noiseDb.applyAsDouble(hertz) < OCCUPIED_DB;
    }

    /** The unoccupied preset with the least noise, as the other station would tune (§ 3.2.3). */
    Optional<Working> search(HfBand band, Mode mode, Mmsi other, Set<Working> ruledOut) {
        Working best = null;
        double leastDb = OCCUPIED_DB;
        for (Working preset : isCoast(mmsi) ? Working.withCoast(band, mode, other) : Working.betweenShips(band, mode)) {
            double db = noiseDb.applyAsDouble(preset.transmitHz());
            if (db < leastDb && !ruledOut.contains(preset)) {
                best = preset;
                leastDb = db;
            }
        }
        return Optional.ofNullable(best);
    }
}
