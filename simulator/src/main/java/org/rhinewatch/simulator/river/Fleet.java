package org.rhinewatch.simulator.river;

import static java.util.Locale.ROOT;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;

/** Makes up the ships. They are named after birds, and any likeness to a real ship's numbers is chance. */
public final class Fleet {
    public static final List<String> NAMES = List.of("""
            ALBATROS AVOCET BUZZARD CONDOR CORMORANT CURLEW EIDER FALCON FULMAR GANNET HERON IBIS \
            KESTREL LAPWING MERLIN OSPREY PELICAN PETREL PLOVER SANDPIPER STORK SWALLOW TERN WAGTAIL\
            """.split(" "));
    private static final List<Flag> FLAGS = List.of(
            new Flag("244", "PD", "023"),
            new Flag("211", "DC", "048"),
            new Flag("244", "PH", "021"),
            new Flag("205", "OT", "061"),
            new Flag("269", "HE", "070"));
    private static final double TOP_KM = 768;
    private static final double BOTTOM_KM = 898;
    private static final int ONE_WITHOUT_ATIS_IN = 12;

    private record Flag(String mid, String callSignPrefix, String eniPrefix) {}

    private Fleet() {}

    static List<Ship> of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Ship> ships = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            ships.add(launch(
                    NAMES.get(i),
                    i,
                    9000 + 40 * i + random.nextInt(40),
                    i % ONE_WITHOUT_ATIS_IN != 0,
                    random.nextDouble(-500, 500),
                    new Voyage(TOP_KM, BOTTOM_KM, random.nextDouble(12, 16), random.nextDouble())));
        }
        return List.copyOf(ships);
    }

    /**
     * @param flagNumber chooses among the flags in turn; 0 is Dutch
     * @param serial the four digits in which all her numbers end
     */
    public static Ship launch(
            String name, int flagNumber, int serial, boolean sendsAtis, double carrierErrorHz, Voyage voyage) {
        Flag flag = FLAGS.get(flagNumber % FLAGS.size());
        CallSign callSign = new CallSign(flag.callSignPrefix + serial);
        AtisCode atis = CountryRules.STANDARD.codesOf(callSign).get(0);
        return new Ship(
                name,
                new Mmsi(String.format(ROOT, "%s99%d", flag.mid, serial)),
                callSign,
                new Eni(flag.eniPrefix + "9" + serial),
                sendsAtis ? atis : null,
                carrierErrorHz,
                voyage);
    }
}
