package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.site.Zone;

/** Speech that ends without ATIS. */
final class AtisMissing implements TransmissionRule {
    private static final double MIN_END_CN_DB = 10;
    /** A site that lost the carrier this long before another did has not heard its end. */
    private static final Duration SAME_END = Duration.ofMillis(150);
    /** Locks and traffic centres speak on these without ATIS. */
    private static final Set<String> SHARED_WITH_SHORE = Set.of("11", "12", "14", "71", "74", "75");

    @Override
    public String name() {
        return "atis-missing";
    }

    @Override
    public String clause() {
        return "CCIR Report 1159, Annex §1.4";
    }

    @Override
    public List<Finding.Setting> settings() {
        return List.of(
                new Finding.Setting("min_end_cn_db", MIN_END_CN_DB),
                new Finding.Setting("max_clipped_fraction", HeardTransmission.MAX_CLIPPED));
    }

    @Override
    public Ruling judge(HeardTransmission transmission) {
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
        if (transmission.declaredSites().stream().anyMatch(site -> site.zone() == Zone.MARITIME)) {
            return new Ruling.Silent("A site in a maritime zone heard it, where no ATIS is due.");
        }
        if (transmission.witnesses().isEmpty()) {
            return Ruling.NO_WITNESS;
        }
        List<Hearing> sure = transmission.witnesses().stream()
                .filter(witness -> heardSpeechEnd(witness, transmission.leader()))
                .map(HeardTransmission.Witness::hearing)
                .toList();
        if (sure.isEmpty()) {
            return new Ruling.Silent(
                    "No receiver that would have passed an ATIS burst heard speech come to a clear end.");
        }
        String summary = "Speech on channel " + channel + " ended without ATIS";
        if (SHARED_WITH_SHORE.contains(channel.name())) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE, "shared-channel", summary + ", but shore stations use that channel too.");
        }
        if (sure.stream().noneMatch(Hearing::hasTrustedTime)) {
            return new Ruling.Raised(
                    Finding.Kind.POSSIBLE,
                    "time-unknown",
                    summary + ", but its time is too unsure to check with other sites.");
        }
        return new Ruling.Raised(Finding.Kind.VIOLATION, "speech", summary + ".");
    }

    private static boolean heardSpeechEnd(HeardTransmission.Witness witness, Hearing longest) {
        Hearing hearing = witness.hearing();
        Transmission carrier = witness.carrier();
        Duration allowance = SAME_END.plusMillis((long) hearing.uncertaintyMs() + longest.uncertaintyMs());
        return carrier.content() == Transmission.Content.VOICE
                && hearing.passesAtis()
                && carrier.endCnDb() != null
                && carrier.endCnDb() >= MIN_END_CN_DB
                && !carrier.faded()
                && !carrier.overlapped()
                && !carrier.endCut()
                && hearing.covers(longest.end(), allowance);
    }
}
