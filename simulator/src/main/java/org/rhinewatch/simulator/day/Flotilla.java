package org.rhinewatch.simulator.day;

import static java.util.Locale.ROOT;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.simulator.river.Fleet;
import org.rhinewatch.simulator.river.Ship;
import org.rhinewatch.simulator.river.Voyage;

/** Fits out the lawful ships, and for each hundred of them one offender with each defect. */
final class Flotilla {
    static final double TOP_KM = 680;
    static final double BOTTOM_KM = 975;

    /** The demo's own ships have the numbers under this. */
    private static final int FIRST_SERIAL = 5000;

    private final SplittableRandom random;
    private final List<Vessel> vessels = new ArrayList<>();

    private Flotilla(long seed) {
        random = new SplittableRandom(seed);
    }

    static List<Vessel> of(int lawful, long seed) {
        Flotilla flotilla = new Flotilla(seed);
        for (int i = 0; i < lawful; i++) {
            flotilla.addLawful(i);
        }
        for (int i = 0; i < Math.max(1, lawful / 100); i++) {
            List.of(Defect.values()).forEach(flotilla::addOffender);
            flotilla.addOffender(Defect.NO_ATIS);
        }
        return List.copyOf(flotilla.vessels);
    }

    /** As CSV. Only the Dutch register is whole: a third of the other countries' ships are not in it. */
    static String register(List<Vessel> vessels) {
        return vessels.stream()
                .filter(vessel -> vessel.defect() == Defect.NONE
                        ? isDutch(vessel.mmsi()) || Long.parseLong(vessel.mmsi().digits()) % 3 != 0
                        : vessel.defect() != Defect.NOT_IN_THE_REGISTER)
                .map(Vessel::ship)
                .map(ship -> ship.name() + "," + ship.callSign() + "," + ship.mmsi() + "," + ship.eni() + ","
                        + ownerOf(ship) + "\n")
                .collect(Collectors.joining("", "name,callsign,mmsi,eni,owner\n", ""));
    }

    private static String ownerOf(Ship ship) {
        return "Simulated carrier " + (1 + Long.parseLong(ship.mmsi().digits()) % 7);
    }

    private static boolean isDutch(Mmsi mmsi) {
        return mmsi.digits().startsWith("244");
    }

    private void addLawful(int number) {
        double berthKm = random.nextDouble(TOP_KM, BOTTOM_KM);
        Ship ship = number % 10 == 9 ? launch(berthKm, berthKm, false) : launch(TOP_KM, BOTTOM_KM, false);
        Vessel.Kind kind = switch (number % 40) {
            case 0 -> number % 80 == 0 ? Vessel.Kind.COASTER : Vessel.Kind.BARGE;
            case 1, 11, 21, 31 -> Vessel.Kind.MODERN_BARGE;
            case 2, 12, 22 -> Vessel.Kind.YACHT;
            default -> Vessel.Kind.BARGE;
        };
        // Skippers type their names as they please.
        Ship claimed = number % 7 == 0 ? as(ship, "MS " + ship.name(), ship.mmsi(), ship.callSign(), ship.eni()) : ship;
        List<Radio> radios = number % 4 == 0 ? List.of(radio(ship), radio(ship)) : List.of(radio(ship));
        vessels.add(new Vessel(ship, claimed, kind, radios, transponder(kind), Defect.NONE));
    }

    private void addOffender(Defect defect) {
        if (defect == Defect.NONE) {
            return;
        }
        boolean secondHand = defect == Defect.SECOND_HAND_RADIO || defect == Defect.SECOND_HAND_TRANSPONDER;
        Ship seller = secondHand ? addSeller() : null;
        Ship ship = launch(defect.topKm, defect.bottomKm, defect == Defect.NOT_IN_THE_REGISTER);
        Radio radio = radio(ship).with(defect, random);
        List<Radio> radios = switch (defect) {
            case NO_ATIS -> List.of(radio.sending(null));
            case SECOND_RADIO_WITHOUT_ATIS -> List.of(radio, radio(ship).sending(null));
            case FACTORY_CODE -> List.of(radio.sending(new AtisCode("9999999999")));
            case CODE_OF_NO_COUNTRY -> List.of(radio.sending(new AtisCode("929904" + (FIRST_SERIAL + vessels.size()))));
            case SECOND_HAND_RADIO ->
                List.of(radio.sending(requireNonNull(seller).atis()));
            default -> List.of(radio);
        };
        Ship claimed = as(
                ship,
                defect == Defect.NO_NAME ? "" : ship.name(),
                defect == Defect.SECOND_HAND_TRANSPONDER
                        ? requireNonNull(seller).mmsi()
                        : ship.mmsi(),
                defect == Defect.OLD_CALL_SIGN ? new CallSign("PF" + (2000 + vessels.size())) : ship.callSign(),
                defect == Defect.MISTYPED_ENI ? new Eni("0231" + (FIRST_SERIAL + vessels.size())) : ship.eni());
        Vessel.Kind kind = switch (defect) {
            case IGNORES_COVERAGE_AREA, HASTY_LONG_RANGE, LONG_RANGE_REPEATABLE, LONG_RANGE_ON_AIS ->
                Vessel.Kind.COASTER;
            case ASM_OFF_CHANNEL, ASM_GREEDY, ASM_STAYS_KEYED -> Vessel.Kind.MODERN_BARGE;
            default -> Vessel.Kind.BARGE;
        };
        vessels.add(new Vessel(ship, claimed, kind, radios, transponder(kind), defect));
    }

    private Ship addSeller() {
        Ship ship = launch(730, 785, false);
        vessels.add(new Vessel(
                ship,
                ship,
                Vessel.Kind.REFITTED_BARGE,
                List.of(radio(ship)),
                transponder(Vessel.Kind.BARGE),
                Defect.NONE));
        return ship;
    }

    private Ship launch(double topKm, double bottomKm, boolean dutch) {
        int number = vessels.size();
        return Fleet.launch(
                String.format(
                        ROOT, "%s %d", Fleet.NAMES.get(number % Fleet.NAMES.size()), 2 + number / Fleet.NAMES.size()),
                dutch ? 0 : number,
                FIRST_SERIAL + number,
                true,
                0,
                new Voyage(topKm, bottomKm, random.nextDouble(11, 17), random.nextDouble()));
    }

    /** Between ships the Regional Arrangement allows 0.5 to 1 W, and some sets stay on high power. */
    private Radio radio(Ship ship) {
        double watts = random.nextInt(10) == 0 ? random.nextDouble(6, 25) : random.nextDouble(0.5, 1);
        return Radio.lawful(Aerial.aboard(watts, 700, random), ship.atis(), random);
    }

    private Aerial transponder(Vessel.Kind kind) {
        return Aerial.aboard(kind == Vessel.Kind.YACHT ? 2 : 12.5, 450, random);
    }

    private static Ship as(Ship ship, String name, Mmsi mmsi, CallSign callSign, Eni eni) {
        return new Ship(name, mmsi, callSign, eni, ship.atis(), ship.carrierErrorHz(), ship.voyage());
    }
}
