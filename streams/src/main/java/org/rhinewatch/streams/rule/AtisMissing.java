package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.result.Finding;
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
        List<Hearing> sure = transmission.witnesses().stream()
                .filter(witness -> heardSpeechEnd(witness, transmission.leader(), terms))
                .map(HeardTransmission.Witness::hearing)
                .toList();
        if (sure.isEmpty()) {
            return new Ruling.Silent(
                    "No receiver that would have passed an ATIS burst heard speech come to a clear end.");
        }
        String summary = "Speech on channel " + channel + " ended without ATIS";
        if (mayBeFromTheSea(terms)) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE, "near-maritime", summary + ", but a maritime zone lies within earshot.");
        }
        if (mayBeFromTheShore(channel, terms)) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE, "shared-channel", summary + ", but shore stations use that channel too.");
        }
        if (transmission.resemblesShoreStation()) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE, "like-shore", summary + ", but it resembles a marked shore station.");
        }
        if (transmission.hasTwin(rule(), AtisMissing::mayOweNone)) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE,
                    "ducted",
                    summary + ", but a duct may have carried it from a distant ship at sea or shore station.");
        }
        if (sure.stream().noneMatch(Hearing::hasTrustedTime)) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE,
                    "time-unknown",
                    summary + ", but its time is too unsure to check with other sites.");
        }
        return new Ruling.Raised(Finding.Kind.VIOLATION, "speech", summary + ".");
    }

    private static boolean mayOweNone(Hearing hearing, Terms there) {
        return there.zone() == Zone.MARITIME
                || hearing.resemblesShoreStation(there.book())
                || mayBeFromTheShore(hearing.channel(), there);
    }

    static boolean mayBeFromTheShore(Channel channel, Terms terms) {
        return terms.atEachSite(Settings.SHARED_CHANNELS).anyMatch(shared -> shared.contains(channel))
                && !terms.atEachSite(Settings.SHORE_DECLARED).allMatch(declared -> declared);
    }

    /** A nameless speaker's position is unknown, and may lie in a drawn zone where no ATIS is due. */
    static boolean mayBeFromTheSea(Terms terms) {
        return terms.book().zones().stream()
                .filter(drawn -> drawn.zone() == Zone.MARITIME)
                .anyMatch(drawn -> terms.sites().stream()
                        .allMatch(site -> drawn.outline().distanceKm(site.position()) <= site.rangeKm()));
    }

    private static boolean heardSpeechEnd(HeardTransmission.Witness witness, Hearing longest, Terms terms) {
        Hearing hearing = witness.hearing();
        Transmission carrier = witness.carrier();
        Duration allowance = SAME_END.plusMillis((long) hearing.uncertaintyMs() + longest.uncertaintyMs());
        return carrier.content() == Transmission.Content.VOICE
                && hearing.passesAtis()
                && carrier.endCnDb() != null
                && carrier.endCnDb() >= terms.get(Settings.MIN_CN_DB)
                && !carrier.faded()
                && !carrier.overlapped()
                && !carrier.endCut()
                && hearing.covers(longest.end(), allowance);
    }
}
