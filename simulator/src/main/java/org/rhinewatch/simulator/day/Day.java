package org.rhinewatch.simulator.day;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.river.Station;

/**
 * A period on the river. The ships and sites follow from the seed alone, so periods can be put end to end; each has its
 * own talk, incidents and mishaps.
 */
public final class Day {
    public static final Duration SHORTEST = Duration.ofHours(2);

    private static final double BUSY_S = 180;

    private final Air air;
    private final Spell busy;
    private final List<Post> posts;
    private final List<Vessel> vessels;
    private final List<List<Arrival>> crowds;
    private final List<Packet> packets = new ArrayList<>();
    private final List<Offence> offences = new ArrayList<>();
    private final List<ShoreCall> shoreCalls = new ArrayList<>();
    private final Coast coast;
    private final int lawfulTransmissions;

    /** @param arrival when it reaches the server, by a true clock */
    public record Delivery(Frame frame, Instant arrival) {}

    public record ShoreCall(String name, SiteId site, Channel channel, Instant time) {}

    /** @param lawfulShips offenders come on top */
    public Day(Instant start, Duration length, int lawfulShips, long seed) {
        if (length.compareTo(SHORTEST) < 0) {
            throw new IllegalArgumentException("a period needs at least " + SHORTEST.toHours() + " hours");
        }
        double startS = Spell.seconds(start.truncatedTo(ChronoUnit.MINUTES));
        Spell period = new Spell(startS, startS + length.toSeconds());
        SplittableRandom random = new SplittableRandom(31 * seed + (long) startS);
        air = new Air(period);
        busy = period.part(0.45, BUSY_S);
        posts = Post.all(seed);
        List<Lock> locks = Lock.all(seed);
        vessels = Flotilla.of(lawfulShips, seed);
        List<Over> overs = Chatter.of(vessels, locks, period, busy, random);
        crowds = posts.stream()
                .flatMap(post -> Arrival.crowdsAt(post, overs, air).stream())
                .toList();
        VoiceTruth voice = new VoiceTruth(air, vessels, overs, crowds);
        lawfulTransmissions = voice.lawful();
        offences.addAll(voice.offences());
        locks.stream()
                .filter(Lock::marked)
                .forEach(lock -> voice.plainCallOf(lock).ifPresent(shoreCalls::add));
        Thinning thinning = new Thinning(overs);
        DataTruth data = new DataTruth(air, posts);
        for (Vessel vessel : vessels) {
            List<Packet> hers = Reporter.packets(vessel, period, busy, thinning, random);
            packets.addAll(hers);
            data.of(vessel, hers).forEach(offences::add);
        }
        data.ofSites().forEach(offences::add);
        packets.addAll(Base.packets(period, busy));
        coast = Coast.of(period, random.nextLong());
        offences.addAll(coast.offences());
    }

    public List<Station> stations() {
        return Post.STATIONS;
    }

    public int ships() {
        return vessels.size();
    }

    public int lawfulTransmissions() {
        return lawfulTransmissions;
    }

    public List<Offence> offences() {
        return List.copyOf(offences);
    }

    /** The vessel register, as CSV. */
    public String register() {
        return Flotilla.register(vessels);
    }

    /** What a diligent operator would have declared. */
    public List<RuleBook.Choice> settings() {
        List<RuleBook.Choice> choices = new ArrayList<>();
        choices.add(new RuleBook.Choice(Rule.ATIS_UNREGISTERED, "all", Settings.COMPLETE_REGISTERS.name(), "NL"));
        posts.stream()
                .filter(post -> post.outfit() == Post.Outfit.DISCIPLINED)
                .forEach(post -> choices.add(
                        new RuleBook.Choice(Rule.ASM_SIGNAL, "site:" + post.id(), Settings.CALIBRATED.name(), "true")));
        Lock.ALL_MARKED_AT.forEach(site -> choices.add(
                new RuleBook.Choice(Rule.ATIS_MISSING, "site:" + site.id(), Settings.SHORE_DECLARED.name(), "true")));
        return choices;
    }

    /** The transmissions that the operator marks as those of shore stations. */
    public List<ShoreCall> shoreCalls() {
        return List.copyOf(shoreCalls);
    }

    /**
     * Every site's frames, in the order of their arrival.
     *
     * @param sampledSites at how many sites, from Duisburg down, the busy stretch goes through the real receivers; each
     *     takes some ten seconds
     */
    public List<Delivery> deliveries(int sampledSites) {
        List<Post> sampled = posts.stream()
                .skip(1)
                .filter(Post::hasDongles)
                .limit(sampledSites)
                .toList();
        return posts.parallelStream()
                .flatMap(post -> deliveriesOf(post, sampled.contains(post) ? busy : new Spell(0, 0)))
                .sorted(Comparator.comparing(Delivery::arrival))
                .toList();
    }

    /** The frames of some sites, all from the model of their receivers. */
    public List<Frame> framesAt(Collection<Station> stations) {
        return posts.stream()
                .filter(post -> stations.contains(post.station()))
                .flatMap(post -> deliveriesOf(post, new Spell(0, 0)))
                .map(Delivery::frame)
                .toList();
    }

    Spell busy() {
        return busy;
    }

    private Stream<Delivery> deliveriesOf(Post post, Spell sampled) {
        List<Frame> frames = new ArrayList<>();
        BiConsumer<Reception, Body> outlet =
                (reception, body) -> frames.add(Frame.of(post.id(), null, reception, body, 0));
        SplittableRandom random =
                new SplittableRandom(post.seed() + (long) air.period().fromS());
        VoiceEar voiceEar = new VoiceEar(post, air, random, outlet);
        List<Arrival> sampledVoice = new ArrayList<>();
        for (List<Arrival> crowd : crowds) {
            Over first = crowd.get(0).over();
            if (!crowd.get(0).post().equals(post)) {
                continue;
            }
            if (sampled.contains(first.startS()) && Samples.covers(first.channel())) {
                sampledVoice.addAll(crowd);
            } else {
                voiceEar.hear(crowd);
            }
        }
        DataEar dataEar = new DataEar(post, air, random, outlet);
        List<Packet> sampledData = new ArrayList<>();
        for (Packet packet : packets) {
            if (sampled.contains(packet.sentS())
                    && Samples.covers(packet.sending().channel())) {
                sampledData.add(packet);
            } else {
                dataEar.hear(packet);
            }
        }
        if (sampled.lengthS() > 0) {
            Samples samples = new Samples(post, air, sampled, outlet);
            samples.hearVoice(sampledVoice);
            samples.hearData(sampledData);
        }
        new Meters(post, air, vessels, random, outlet).run(sampled);
        if (post.is(Station.COAST)) {
            coast.signals()
                    .forEach(signal -> signal.heardAt(post.station().position())
                            .ifPresent(heard -> outlet.accept(heard, signal.body())));
        }
        return frames.stream().map(frame -> new Delivery(frame, arrivalOf(frame, post)));
    }

    private Instant arrivalOf(Frame frame, Post post) {
        double atS = Spell.seconds(frame.latestTime());
        return Spell.instant(
                atS > air.period().untilS() + 60
                        ? Mishap.CLOCK_YEARS_AHEAD.in(air.period()).untilS()
                        : air.befalls(Mishap.LINK_DOWN, post, atS)
                                ? Mishap.LINK_DOWN.in(air.period()).untilS()
                                : atS);
    }
}
