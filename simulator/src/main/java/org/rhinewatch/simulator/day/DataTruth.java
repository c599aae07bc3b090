package org.rhinewatch.simulator.day;

import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Site;

/** The offences in AIS and ASM, and what went wrong at the sites. */
record DataTruth(Air air, List<Post> posts) {
    /** @param packets hers */
    Stream<Offence> of(Vessel vessel, List<Packet> packets) {
        List<Packet> faulty =
                packets.stream().filter(packet -> packet.offender() != null).toList();
        return rulesOf(vessel.defect()).stream()
                .map(rule -> Offence.of(
                        rule,
                        air.period(),
                        new Offence.Sender(vessel.claimed().mmsi()),
                        posts.stream().anyMatch(post -> isJudgeable(rule, vessel, faulty, post))));
    }

    Stream<Offence> ofSites() {
        return Stream.of(
                at(Rule.SITE_SILENT, Mishap.POWER_CUT),
                at(Rule.SITE_DEAF, Mishap.CABLE_BROKEN),
                at(Rule.SITE_DEAF, Mishap.INTERFERENCE),
                at(Rule.CHANNEL_OVERLOAD, Mishap.REGATTA),
                at(Rule.SITE_CLOCK, Mishap.UNSYNCHRONISED),
                at(Rule.SITE_CLOCK, Mishap.CLOCK_YEARS_AHEAD));
    }

    private static List<Rule> rulesOf(Defect defect) {
        return switch (defect) {
            case NO_NAME, OLD_CALL_SIGN, MISTYPED_ENI, ALWAYS_MOORED -> List.of(Rule.AIS_STATIC);
            case SECOND_HAND_TRANSPONDER -> List.of(Rule.MMSI_DUPLICATE, Rule.AIS_STATIC);
            case IGNORES_COVERAGE_AREA -> List.of(Rule.LONG_RANGE_IN_COVERAGE);
            case HASTY_LONG_RANGE, LONG_RANGE_REPEATABLE, LONG_RANGE_ON_AIS -> List.of(Rule.LONG_RANGE_FORMAT);
            case TAKES_RESERVED_SLOTS -> List.of(Rule.SLOT_RESERVED);
            case LATE_IN_SLOT -> List.of(Rule.SLOT_TIMING);
            case ASM_OFF_CHANNEL -> List.of(Rule.ASM_SIGNAL);
            case ASM_GREEDY -> List.of(Rule.ASM_DUTY_CYCLE);
            case ASM_STAYS_KEYED -> List.of(Rule.ASM_LENGTH, Rule.ASM_DUTY_CYCLE);
            default -> List.of();
        };
    }

    /**
     * Time and frequency can be told only at a site that follows GPS. A blank or wrong field shows in two messages, unless two
     * ships send the MMSI. AIS from beyond a site's range is not judged.
     */
    private boolean isJudgeable(Rule rule, Vessel vessel, List<Packet> faulty, Post post) {
        if (rule == Rule.AIS_STATIC && vessel.defect() == Defect.SECOND_HAND_TRANSPONDER) {
            return false;
        }
        boolean inAField = rule == Rule.AIS_STATIC && vessel.defect() != Defect.ALWAYS_MOORED;
        return (post.outfit() == Post.Outfit.DISCIPLINED || (rule != Rule.SLOT_TIMING && rule != Rule.ASM_SIGNAL))
                && faulty.stream()
                                .filter(packet -> !inAField
                                        || packet.sending()
                                                .message()
                                                .orElseThrow()
                                                .position()
                                                .isEmpty())
                                .filter(packet -> packet.sending().channel().isAsm()
                                        || post.station()
                                                        .position()
                                                        .distanceKm(
                                                                packet.sending().from())
                                                <= Site.DEFAULT_RANGE_KM)
                                .filter(packet -> packet.cnDb(post, air) >= VoiceTruth.CLEAR_DB)
                                .count()
                        >= (inAField ? 2 : VoiceTruth.SEVERAL);
    }

    private Offence at(Rule rule, Mishap mishap) {
        return Offence.of(
                rule,
                mishap.in(air.period()),
                new Offence.AtSite(mishap.stations.get(0).id()),
                true);
    }
}
