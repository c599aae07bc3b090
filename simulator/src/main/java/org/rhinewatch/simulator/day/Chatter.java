package org.rhinewatch.simulator.day;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.day.Over.Content;
import org.rhinewatch.simulator.river.Station;

/** Who speaks when. Nobody waits for a distant station, so transmissions overlap at the sites. */
final class Chatter {
    private static final List<Channel> CHANNELS = channels("10 10 10 10 10 13 13 72 72 6 8 77 11 12");

    /** On-board channels, quiet enough for a transmission of minutes. */
    private static final List<Channel> QUIET = channels("15 17");

    private static final double CALL_EVERY_S = 8_200;
    private static final double BUSY_FACTOR = 5;
    private static final double EARSHOT_KM = 5;
    private static final double SEA_TALK_EVERY_S = 300;
    private static final double ANNOUNCEMENT_EVERY_S = 900;
    private static final double CALL_S = 0.52;
    private static final Position OFF_THE_COAST = new Position(52.03, 3.9);

    private final List<Vessel> vessels;
    private final List<Lock> locks;
    private final Spell period;
    private final SplittableRandom random;
    private final List<Over> overs = new ArrayList<>();

    private Chatter(List<Vessel> vessels, List<Lock> locks, Spell period, SplittableRandom random) {
        this.vessels = vessels;
        this.locks = locks;
        this.period = period;
        this.random = random;
    }

    /** In the order of time. None runs over an edge of the period or of the busy stretch. */
    static List<Over> of(List<Vessel> vessels, List<Lock> locks, Spell period, Spell busy, SplittableRandom random) {
        Chatter chatter = new Chatter(vessels, locks, period, random);
        for (Vessel vessel : vessels) {
            chatter.calls(vessel, period, CALL_EVERY_S);
            chatter.calls(vessel, busy, CALL_EVERY_S / (BUSY_FACTOR - 1));
        }
        locks.forEach(chatter::announce);
        chatter.atSea();
        for (int i = 0; i < Math.max(2, period.lengthS() / 7_200); i++) {
            chatter.incidents();
        }
        Spell settled = busy.widened(-2);
        return chatter.overs.stream()
                .filter(over -> over.startS() > period.fromS() && over.endS() < period.untilS() - 10)
                .filter(over -> !Samples.covers(over.channel())
                        || !over.spell().overlaps(busy.widened(1))
                        || (over.content().isSpeech()
                                && settled.contains(over.startS())
                                && settled.contains(over.endS())))
                .sorted(Comparator.comparingDouble(Over::startS))
                .toList();
    }

    private void calls(Vessel vessel, Spell spell, double everyS) {
        for (double atS = spell.fromS() + everyS * random.nextExponential();
                atS < spell.untilS();
                atS += 60 + everyS * random.nextExponential()) {
            converse(vessel, atS);
        }
    }

    /** With a ship nearby, or with the lock or traffic centre of that channel. */
    private void converse(Vessel caller, double startS) {
        Instant time = Spell.instant(startS);
        double km = caller.ship().voyage().kmAt(time);
        Channel channel = pick(CHANNELS);
        Position place = placeOf(caller, startS);
        Lock lock = locks.stream()
                .filter(near -> near.channel().equals(channel) && near.place().distanceKm(place) < 4 * EARSHOT_KM)
                .findFirst()
                .orElse(null);
        List<Vessel> near = vessels.stream()
                .filter(other -> !other.mmsi().equals(caller.mmsi())
                        && Math.abs(other.ship().voyage().kmAt(time) - km) < EARSHOT_KM)
                .toList();
        List<Vessel> speakers = near.isEmpty() ? List.of(caller) : List.of(caller, pick(near));
        List<Radio> radios =
                speakers.stream().map(speaker -> pick(speaker.radios())).toList();
        double atS = startS;
        for (int turn = 0, turns = random.nextInt(3, 14); turn < turns; turn++) {
            int who = turn % speakers.size();
            Over over = lock != null && turn % 2 == 1
                    ? over(lock, atS)
                    : over(speakers.get(who), radios.get(who), atS, speechS(), channel, Content.SPEECH);
            overs.add(over);
            atS = over.endS() + 0.5 + 2 * random.nextExponential();
        }
    }

    /** Locks also speak unasked, to all ships. */
    private void announce(Lock lock) {
        for (double atS = period.fromS() + random.nextDouble(ANNOUNCEMENT_EVERY_S);
                atS < period.untilS();
                atS += ANNOUNCEMENT_EVERY_S) {
            overs.add(over(lock, atS));
        }
    }

    private Over over(Lock lock, double atS) {
        return new Over(
                atS, speechS(), lock.channel(), Content.SPEECH, null, lock.place(), lock.radio(), random.nextLong());
    }

    /** Ships at sea owe no ATIS, and may call by DSC. */
    private void atSea() {
        for (double atS = period.fromS();
                atS < period.untilS();
                atS += 10 + SEA_TALK_EVERY_S * random.nextExponential()) {
            Radio radio = Radio.lawful(Aerial.aboard(25, 700, random), null, random);
            Position place = new Position(
                    OFF_THE_COAST.lat() + random.nextDouble(-0.05, 0.1),
                    OFF_THE_COAST.lon() + random.nextDouble(-0.2, 0.05));
            overs.add(
                    random.nextInt(8) == 0
                            ? new Over(
                                    atS,
                                    CALL_S,
                                    Channel.DSC,
                                    Content.ROUTINE_CALL,
                                    null,
                                    place,
                                    radio,
                                    random.nextLong())
                            : new Over(
                                    atS,
                                    speechS(),
                                    pick(CHANNELS),
                                    Content.SPEECH,
                                    null,
                                    place,
                                    radio,
                                    random.nextLong()));
        }
    }

    /** Each by a ship that is otherwise lawful, near a site. */
    private void incidents() {
        incident(speechS(), Channel.DSC, Content.SPEECH);
        incident(random.nextDouble(3, 9), Channel.DSC, Content.CARRIER);
        incident(CALL_S, Channel.DSC, Content.ROUTINE_CALL);
        incident(CALL_S, Channel.DSC, Content.DISTRESS_ALERT);
        incident(random.nextDouble(200, 700), pick(QUIET), Content.CARRIER);
        incident(random.nextDouble(320, 450), pick(QUIET), Content.SPEECH_WITHOUT_REPEATS);
        incident(random.nextDouble(320, 450), pick(QUIET), Content.SPEECH);
        incident(random.nextDouble(70, 170), pick(QUIET), Content.SPEECH);
    }

    private void incident(double contentS, Channel channel, Content content) {
        double atS = random.nextDouble(period.fromS(), period.untilS() - contentS);
        Station site = pick(Post.STATIONS.subList(0, Post.STATIONS.size() - 1));
        Vessel vessel = vessels.stream()
                .filter(ship -> ship.defect() == Defect.NONE)
                .min(Comparator.comparingDouble(
                        ship -> Math.abs(placeOf(ship, atS).distanceKm(site.position()) - 5)))
                .orElseThrow();
        overs.add(over(vessel, vessel.radios().get(0), atS, contentS, channel, content));
    }

    private Over over(Vessel vessel, Radio radio, double atS, double contentS, Channel channel, Content content) {
        return new Over(atS, contentS, channel, content, vessel, placeOf(vessel, atS), radio, random.nextLong());
    }

    private double speechS() {
        return 1 + Math.min(20, 2.2 * random.nextExponential());
    }

    private static Position placeOf(Vessel vessel, double atS) {
        return vessel.ship().voyage().at(Spell.instant(atS)).position();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Channel> channels(String names) {
        return Stream.of(names.split(" ")).map(Channel::of).toList();
    }
}
