package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Zone;

/** Speech that ends without ATIS. */
final class AtisMissing implements TransmissionRule {
    /** A site that lost the carrier this long before another did has not heard its end. */
    private static final Duration SAME_END = Duration.ofMillis(150);

    @Override
    public Rule rule() {
        return Rule.ATIS_MISSING;
    }

    @Override
    public Ruling judge(HeardTransmission transmission, Terms terms) {
        Channel channel = transmission.channel();
        if (!transmission.codes().isEmpty()) {
            return new Ruling.Silent("A site heard its ATIS.");
        }
        if (transmission.holdsUnreadableAtis() || transmission.holdsCall()) {
            return new Ruling.Silent("It held a DSC call or an unreadable ATIS burst.");
        }
        if (transmission.isFollowedByAtis()) {
            return new Ruling.Silent("An ATIS burst followed at once, so its carrier may only have dropped out.");
        }
        if (channel.equals(Channel.DSC) || channel.isShoreSide()) {
            return new Ruling.Silent("No ATIS is due on this channel.");
        }
        if (transmission.hearings().stream().anyMatch(hearing -> hearing.isShoreStation(terms.book()))) {
            return new Ruling.Silent("It sounded like a marked shore station.");
        }
        if (!terms.sites().isEmpty() && terms.zone() == Zone.MARITIME) {
            return new Ruling.Silent("A site in a maritime zone heard it, where no ATIS is due.");
        }
        if (transmission.witnesses().isEmpty()) {
            return Ruling.NO_WITNESS;
        }
        List<HeardTransmission.Witness> sure = transmission.witnesses().stream()
                .filter(witness -> heardSpeechEnd(witness, transmission.leader(), terms))
                .toList();
        if (sure.isEmpty()) {
            return new Ruling.Silent(
                    "No receiver that would have passed an ATIS burst heard speech come to a clear end.");
        }
        String what = "Speech on channel " + channel + " ended without ATIS";
        MissingProof missing = MissingProof.of(transmission, sure).orElse(null);
        if (missing == MissingProof.ALL) {
            return missing.leaves(what);
        }
        if (mayBeFromTheSea(terms)) {
            return Ruling.Raised.possible("near-maritime", what, "a maritime zone lies within earshot");
        }
        if (mayBeFromTheShore(channel, terms)) {
            return Ruling.Raised.possible("shared-channel", what, "shore stations use that channel too");
        }
        if (transmission.resemblesShoreStation()) {
            return Ruling.Raised.possible("like-shore", what, "it resembles a marked shore station");
        }
        if (transmission.hasTwin(rule(), AtisMissing::mayOweNone)) {
            return Ruling.Raised.possible(
                    "ducted", what, "a duct may have carried it from a distant ship at sea or shore station");
        }
        if (missing != null) {
            return missing.leaves(what);
        }
        List<HeardTransmission.Witness> proving = sure.stream()
                .filter(witness -> witness.hasWholeProof() && witness.hearing().hasTrustedTime())
                .toList();
        if (proving.isEmpty()) {
            return Ruling.Raised.possible("time-unknown", what, "its time is too unsure to check with other sites");
        }
        return Ruling.Raised.violation("speech", what, proving);
    }

    private static boolean mayOweNone(Hearing hearing, Terms there) {
        return there.zone() == Zone.MARITIME
                || hearing.resemblesShoreStation(there.book())
                || mayBeFromTheShore(hearing.channel(), there);
    }

    private static boolean mayBeFromTheShore(Channel channel, Terms terms) {
        return terms.atEachSite(Settings.SHARED_CHANNELS).anyMatch(shared -> shared.contains(channel))
                && !terms.atEachSite(Settings.SHORE_DECLARED).allMatch(declared -> declared);
    }

    /** A nameless speaker's position is unknown, and may lie in a drawn zone where no ATIS is due. */
    private static boolean mayBeFromTheSea(Terms terms) {
        return terms.book().zones().stream()
                .filter(drawn -> drawn.zone() == Zone.MARITIME)
                .anyMatch(drawn -> terms.sites().stream()
                        .allMatch(site -> drawn.outline().distanceKm(site.position()) <= site.rangeKm()));
    }

    private static boolean heardSpeechEnd(HeardTransmission.Witness witness, Hearing longest, Terms terms) {
        Hearing hearing = witness.hearing();
        Transmission carrier = witness.carrier();
        Duration allowance = SAME_END.plusMillis((long) hearing.uncertaintyMs() + longest.uncertaintyMs());
        return hearing.passesAtis() && endsClearly(carrier, terms) && hearing.covers(longest.end(), allowance);
    }

    static boolean endsClearly(Transmission carrier, Terms terms) {
        return carrier.content() == Transmission.Content.VOICE
                && carrier.endCnDb() != null
                && carrier.endCnDb() >= terms.get(Settings.MIN_CN_DB)
                && !carrier.faded()
                && !carrier.overlapped()
                && !carrier.endCut();
    }
}
