package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;

/** Speech that ends without ATIS. */
public final class AtisMissing {
    /** A site that lost the carrier this long before another did has not heard its end. */
    private static final Duration SAME_END = Duration.ofMillis(150);

    private AtisMissing() {}

    public static void judge(HeardTransmission transmission, Docket docket) {
        Terms terms = docket.terms(Rule.ATIS_MISSING, transmission.traces());
        List<HeardTransmission.Witness> sure = transmission.witnesses().stream()
                .filter(witness -> heardSpeechEnd(witness, transmission.leader(), terms))
                .toList();
        Channel channel = transmission.channel();
        Consumer<String> silent = reason -> docket.silent(Rule.ATIS_MISSING, reason);
        if (!transmission.codes().isEmpty()) {
            silent.accept("site-heard-its-atis");
        } else if (transmission.holdsUnreadableAtis() || transmission.holdsCall()) {
            silent.accept("it-held-dsc-call-or-unreadable-atis-burst");
        } else if (transmission.isFollowedByAtis()) {
            silent.accept("atis-burst-followed-at-once-so-its-carrier");
        } else if (channel.equals(Channel.DSC) || channel.isShoreSide()) {
            silent.accept("no-atis-is-due-on-this-channel");
        } else if (transmission.hearings().stream().anyMatch(hearing -> hearing.isShoreStation(terms.book()))) {
            silent.accept("it-sounded-like-marked-shore-station");
        } else if (!terms.sites().isEmpty() && terms.zone() == Zone.MARITIME) {
            silent.accept("site-in-maritime-zone-heard-it-where-no-atis");
        } else if (transmission.witnesses().isEmpty()) {
            silent.accept("no-declared-site-received-it-whole");
        } else if (sure.isEmpty()) {
            silent.accept("no-receiver-that-would-have-passed");
        } else {
            accuse(transmission, sure, terms, transmission.draft(terms, docket));
        }
    }

    private static void accuse(
            HeardTransmission transmission, List<HeardTransmission.Witness> sure, Terms terms, Draft draft) {
        Message what = Message.of("speech-on-channel-ended-without-atis", transmission.channel());
        MissingProof missing = MissingProof.of(transmission, sure).orElse(null);
        List<HeardTransmission.Witness> proving = sure.stream()
                .filter(witness -> witness.hasWholeProof() && witness.hearing().hasTrustedTime())
                .toList();
        if (missing == MissingProof.ALL) {
            missing.raise(draft, what);
        } else if (mayBeFromTheSea(terms)) {
            draft.possible("near-maritime", what, "maritime-zone-lies-within-earshot");
        } else if (mayBeFromTheShore(transmission.channel(), terms)) {
            draft.possible("shared-channel", what, "shore-stations-use-that-channel-too");
        } else if (transmission.resemblesShoreStation()) {
            draft.possible("like-shore", what, "it-resembles-marked-shore-station");
        } else if (transmission.hasTwin(Rule.ATIS_MISSING, AtisMissing::mayOweNone)) {
            draft.possible("ducted", what, "duct-may-have-carried-it-from-distant");
        } else if (missing != null) {
            missing.raise(draft, what);
        } else if (proving.isEmpty()) {
            draft.possible("time-unknown", what, "its-time-is-too-unsure-to-check");
        } else {
            draft.provenBy(HeardTransmission.framesOf(proving)).violation("speech", what);
        }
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
