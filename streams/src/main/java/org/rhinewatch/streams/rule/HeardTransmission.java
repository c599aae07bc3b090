package org.rhinewatch.streams.rule;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** One transmission with every site's hearing of it. */
public final class HeardTransmission {
    private static final Comparator<Hearing> BY_TIME = Comparator.comparing(Hearing::end)
            .thenComparing(hearing -> hearing.frame().toString());
    private static final List<Transmission.Content> MOST_TELLING_FIRST =
            List.of(Transmission.Content.VOICE, Transmission.Content.DATA, Transmission.Content.CARRIER);

    /** A duct that reaches the sea from inland is at least as wide. */
    private static final double SAME_DUCT_KM = 100;

    private final List<Hearing> hearings;
    private final List<Hearing> neighbours;
    private final List<Hearing> twins;
    private final Regime regime;

    /**
     * @param neighbours other transmissions' hearings within earshot that {@link Hearing#mayExcuse} it
     * @param twins those beyond earshot that came and went with it, as they would if a duct had carried it
     */
    public HeardTransmission(List<Hearing> hearings, List<Hearing> neighbours, List<Hearing> twins, Regime regime) {
        this.twins = twins;
        this.hearings = hearings.stream().sorted(BY_TIME).toList();
        this.neighbours = neighbours;
        this.regime = regime;
    }

    public List<Hearing> hearings() {
        return hearings;
    }

    /** The carrier that was heard longest, and so to its true end; failing any, the last burst. */
    public Hearing leader() {
        return Collections.max(
                hearings,
                Comparator.comparing((Hearing hearing) -> hearing.carrier() != null)
                        .thenComparing(BY_TIME));
    }

    public Channel channel() {
        return hearings.get(0).channel();
    }

    public Instant start() {
        return hearings.stream()
                .map(Hearing::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    public List<SiteId> siteIds() {
        return hearings.stream().map(Hearing::site).distinct().sorted().toList();
    }

    /** The other declared sites that would lie under the same duct as one of these witnesses. */
    public List<SiteId> sitesNear(List<FrameRef> witnesses) {
        List<Site> there = witnesses.stream()
                .flatMap(witness -> Stream.ofNullable(regime.sites().get(witness.site())))
                .toList();
        return regime.sites().values().stream()
                .filter(site -> !there.contains(site)
                        && there.stream().anyMatch(one -> one.position().distanceKm(site.position()) <= SAME_DUCT_KM))
                .map(Site::id)
                .sorted()
                .toList();
    }

    public Terms terms(Rule rule) {
        return regime.terms(rule, siteIds(), null);
    }

    public List<Trace> traces() {
        return hearings.stream().map(Hearing::trace).toList();
    }

    Draft draft(Terms terms, Docket docket) {
        return docket.draft(terms, leader().frame(), traces())
                .lasting(start(), leader().end())
                .withCode(sender().orElse(null));
    }

    static List<FrameRef> framesOf(List<Witness> witnesses) {
        return witnesses.stream().map(witness -> witness.hearing().frame()).toList();
    }

    public List<AtisCode> codes() {
        return hearings.stream()
                .flatMap(hearing -> hearing.codes().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Empty where a second station was on the air, since the code may be that one's. */
    public Optional<AtisCode> sender() {
        boolean overlapped = hearings.stream()
                .anyMatch(hearing ->
                        hearing.carrier() != null && hearing.carrier().overlapped());
        return overlapped || codes().size() != 1 ? Optional.empty() : Optional.of(codes().get(0));
    }

    public Transmission.Content content() {
        Set<Transmission.Content> heard = hearings.stream()
                .map(hearing -> hearing.carrier() == null
                        ? Transmission.Content.DATA
                        : hearing.carrier().content())
                .collect(Collectors.toSet());
        return MOST_TELLING_FIRST.stream().filter(heard::contains).findFirst().orElse(Transmission.Content.UNKNOWN);
    }

    /** Whether any of its twins passes the test, under the terms of that twin's own site. */
    boolean hasTwin(Rule rule, BiPredicate<Hearing, Terms> test) {
        return twins.stream().anyMatch(twin -> test.test(twin, regime.terms(rule, twin.site())));
    }

    boolean resemblesShoreStation() {
        return hearings.stream().anyMatch(hearing -> hearing.resemblesShoreStation(regime.book()));
    }

    boolean trailsCall() {
        return neighbours.stream().anyMatch(neighbour -> hearings.stream().anyMatch(neighbour::isCallBefore));
    }

    boolean isFollowedByAtis() {
        return neighbours.stream().anyMatch(neighbour -> hearings.stream().anyMatch(neighbour::isAtisAfter));
    }

    boolean holdsCall() {
        return hearings.stream().anyMatch(Hearing::holdsCall);
    }

    boolean holdsUnreadableAtis() {
        return hearings.stream()
                .anyMatch(hearing -> hearing.kind() == Hearing.Kind.UNREADABLE_ATIS
                        || (hearing.carrier() != null && hearing.carrier().unreadableAtis()));
    }

    /** The carriers that an accusation may rest on: from a declared site, with whole, unclipped samples, and real. */
    List<Witness> witnesses() {
        List<Witness> witnesses = new ArrayList<>();
        for (Hearing hearing : hearings) {
            Transmission carrier = hearing.carrier();
            if (carrier != null && regime.sites().containsKey(hearing.site()) && carrier.isFlawless()) {
                witnesses.add(new Witness(hearing, carrier));
            }
        }
        return witnesses;
    }

    record Witness(Hearing hearing, Transmission carrier) {
        boolean hasWholeProof() {
            return carrier.hasWholeProof();
        }
    }
}
