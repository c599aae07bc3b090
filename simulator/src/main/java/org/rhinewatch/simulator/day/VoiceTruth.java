package org.rhinewatch.simulator.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.simulator.day.Over.Content;
import org.rhinewatch.simulator.river.Station;

/** The offences on the voice channels, and which of them reached an antenna well enough to be judged. */
final class VoiceTruth {
    /** A signal this far over the noise leaves no doubt of what it holds. */
    static final double CLEAR_DB = 10;

    /** How often a lasting fault must have been received. */
    static final int SEVERAL = 5;

    private static final Set<Channel> SHARED_WITH_LOCKS = Set.of(Channel.of("11"), Channel.of("12"));

    /** No site hears so far without a duct. */
    private static final double OUT_OF_REACH_KM = 90;

    private static final double SAME_MOMENT_S = 900;

    private static final double DUCT_SEEN_S = 2_400;

    private final Air air;
    private final List<Vessel> vessels;
    private final List<Over> overs;
    private final IdentityHashMap<Over, List<Heard>> heard = new IdentityHashMap<>();
    private final List<Offence> offences = new ArrayList<>();
    private int lawful;

    private record Heard(Arrival arrival, boolean alone) {}

    VoiceTruth(Air air, List<Vessel> vessels, List<Over> overs, List<List<Arrival>> crowds) {
        this.air = air;
        this.vessels = vessels;
        this.overs = overs;
        crowds.forEach(crowd -> crowd.forEach(arrival -> heard.computeIfAbsent(arrival.over(), any -> new ArrayList<>())
                .add(new Heard(arrival, crowd.size() == 1))));
        overs.forEach(this::judge);
        vessels.forEach(this::judge);
    }

    List<Offence> offences() {
        return offences;
    }

    /** The transmissions that reached a site, and in which nothing was wrong. */
    int lawful() {
        return lawful;
    }

    /** Its first transmission that nothing disturbed. */
    Optional<Day.ShoreCall> plainCallOf(Lock lock) {
        return overs.stream()
                .filter(over -> over.radio().equals(lock.radio())
                        && hearings(over).allMatch(Heard::alone)
                        && Stream.of(
                                        Mishap.DUCTING,
                                        Mishap.CLOCK_WORSE_THAN_STATED,
                                        Mishap.POWER_CUT,
                                        Mishap.INTERFERENCE)
                                .noneMatch(mishap -> mishap.in(air.period()).contains(over.startS())))
                .flatMap(over ->
                        hearings(over).map(Heard::arrival).max(Comparator.comparingDouble(Arrival::cnDb)).stream())
                .findFirst()
                .map(arrival -> new Day.ShoreCall(
                        lock.name(),
                        arrival.post().id(),
                        lock.channel(),
                        Spell.instant(arrival.over().startS())));
    }

    private void judge(Over over) {
        int before = offences.size();
        Vessel vessel = over.vessel();
        if (vessel != null) {
            List<Arrival> clear = clear(over).toList();
            boolean undisturbed = !clear.isEmpty() && hearings(over).allMatch(Heard::alone);
            if (over.content().isCall()) {
                Rule rule = over.content() == Content.DISTRESS_ALERT ? Rule.DISTRESS : Rule.DSC_INLAND;
                offences.add(Offence.of(rule, over.spell(), new Offence.Sender(vessel.mmsi()), undisturbed));
            } else if (over.channel().equals(Channel.DSC)) {
                add(Rule.CHANNEL_70_MISUSE, over, undisturbed);
            } else if (over.radio().code() == null) {
                add(Rule.ATIS_MISSING, over, undisturbed && !mayBeALock(over) && !mayBeDucted(over));
            }
            if (over.content() == Content.SPEECH_WITHOUT_REPEATS) {
                add(Rule.ATIS_INTERVAL, over, undisturbed);
            }
            if (over.contentS() > 180) {
                add(Rule.STUCK_TRANSMITTER, over, !clear.isEmpty());
            }
        }
        boolean soundRadio = vessel == null || rulesOf(vessel.defect()).isEmpty();
        lawful += offences.size() == before && soundRadio && heard.containsKey(over) ? 1 : 0;
    }

    private void judge(Vessel vessel) {
        for (Rule rule : rulesOf(vessel.defect())) {
            AtisCode code = requireNonNull(vessel.radios().get(0).code());
            Vessel owner = vessels.stream()
                    .filter(other ->
                            !other.equals(vessel) && code.equals(other.ship().atis()))
                    .findFirst()
                    .orElse(null);
            List<Arrival> own = clearOf(vessel);
            boolean judgeable = switch (rule) {
                case ATIS_SIGNAL ->
                    own.stream()
                                    .map(arrival -> arrival.over().startS())
                                    .distinct()
                                    .count()
                            >= SEVERAL;
                case ATIS_POSITION -> own.stream().anyMatch(arrival -> isFarFrom(arrival, requireNonNull(owner)));
                case ATIS_CLONED ->
                    clearOf(requireNonNull(owner)).stream()
                            .anyMatch(hers -> own.stream()
                                    .anyMatch(arrival -> Math.abs(arrival.over().startS()
                                                            - hers.over().startS())
                                                    < SAME_MOMENT_S
                                            && isFarFrom(arrival, requireNonNull(owner))));
                default -> !own.isEmpty();
            };
            offences.add(Offence.of(
                    rule,
                    air.period(),
                    new Offence.Code(code, vessel.mmsi(), owner == null ? null : owner.mmsi()),
                    judgeable));
        }
    }

    private static List<Rule> rulesOf(Defect defect) {
        return switch (defect) {
            case FACTORY_CODE, CODE_OF_NO_COUNTRY -> List.of(Rule.ATIS_INVALID);
            case NOT_IN_THE_REGISTER -> List.of(Rule.ATIS_UNREGISTERED);
            case SECOND_HAND_RADIO -> List.of(Rule.ATIS_POSITION, Rule.ATIS_CLONED);
            case TONES_OFF, RATE_OFF, INDEX_OFF, POWER_SAGS -> List.of(Rule.ATIS_SIGNAL);
            default -> List.of();
        };
    }

    private boolean isFarFrom(Arrival arrival, Vessel owner) {
        double atS = arrival.over().startS();
        return !Mishap.DUCTING.in(air.period()).widened(3_600).contains(atS)
                && owner.ship()
                                .voyage()
                                .at(Spell.instant(atS))
                                .position()
                                .distanceKm(arrival.post().station().position())
                        > OUT_OF_REACH_KM;
    }

    /** A site that hears ships from far away cannot tell whether nameless speech comes from the sea. */
    private boolean mayBeDucted(Over over) {
        return Mishap.DUCTING.in(air.period()).widened(DUCT_SEEN_S).contains(over.startS())
                && hearings(over)
                        .anyMatch(at -> Mishap.DUCTING.stations.contains(
                                at.arrival.post().station()));
    }

    private boolean mayBeALock(Over over) {
        return SHARED_WITH_LOCKS.contains(over.channel())
                && !hearings(over)
                        .allMatch(at ->
                                Lock.ALL_MARKED_AT.contains(at.arrival.post().station()));
    }

    private List<Arrival> clearOf(Vessel vessel) {
        return overs.stream()
                .filter(over -> vessel.equals(over.vessel()))
                .flatMap(this::clear)
                .toList();
    }

    /** Alone, well over the noise to its end, not clipped, as IQ and with a usable time, at an inland site. */
    private Stream<Arrival> clear(Over over) {
        return hearings(over)
                .filter(Heard::alone)
                .map(Heard::arrival)
                .filter(arrival -> arrival.post().hasDongles()
                        && !arrival.post().is(Station.COAST)
                        && air.keepsTime(arrival.post(), over.startS())
                        && over.goneS() == over.endS()
                        && Math.min(arrival.cnDb(), arrival.endCnDb()) >= CLEAR_DB
                        && arrival.cnDb() + air.noiseDbfs(arrival.post(), over.channel(), over.startS()) < -3);
    }

    private Stream<Heard> hearings(Over over) {
        return heard.getOrDefault(over, List.of()).stream();
    }

    private void add(Rule rule, Over over, boolean judgeable) {
        offences.add(Offence.of(
                rule,
                over.spell(),
                new Offence.OneTransmission(
                        over.channel(),
                        hearings(over).map(at -> at.arrival.post().id()).toList(),
                        requireNonNull(over.vessel()).mmsi()),
                judgeable));
    }
}
