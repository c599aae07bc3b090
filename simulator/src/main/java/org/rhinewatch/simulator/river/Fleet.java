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
final class Fleet {
    private static final List<String> NAMES = List.of("""
            ALBATROS AVOCET BUZZARD CONDOR CORMORANT CURLEW EIDER FALCON FULMAR GANNET HERON IBIS \
            KESTREL LAPWING MERLIN OSPREY PELICAN PETREL PLOVER SANDPIPER STORK SWALLOW TERN WAGTAIL\
            """.split(" "));
    private static final List<Flag> FLAGS = List.of(
            new Flag("244", "PD", "023"),
            new Flag("211", "DC", "048"),
            new Flag("244", "PH", "021"),
            new Flag("205", "OT", "061"),
            new Flag("269", "HE", "070"));
    private static final int ONE_WITHOUT_ATIS_IN = 12;

    private record Flag(String mid, String callSignPrefix, String eniPrefix) {}

    private Fleet() {}

    static List<Ship> of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Ship> ships = new ArrayList<>();
        for (int i = 0; i < NAMES.size(); i++) {
            Flag flag = FLAGS.get(i % FLAGS.size());
            int serial = 9000 + 40 * i + random.nextInt(40);
            CallSign callSign = new CallSign(flag.callSignPrefix + serial);
            AtisCode atis = CountryRules.STANDARD.codesOf(callSign).get(0);
            ships.add(new Ship(
                    NAMES.get(i),
                    new Mmsi(String.format(ROOT, "%s99%d", flag.mid, serial)),
                    callSign,
                    new Eni(flag.eniPrefix + "9" + serial),
                    i % ONE_WITHOUT_ATIS_IN == 0 ? null : atis,
                    random.nextDouble(-500, 500),
                    new Voyage(random.nextDouble(12, 16), random.nextDouble())));
        }
        return List.copyOf(ships);
    }
}
