package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Draft;

/** Anything but DSC on the DSC channel. */
public final class Channel70Misuse {
    private Channel70Misuse() {}

    public static void judge(HeardTransmission transmission, Docket docket) {
        Terms terms = docket.terms(Rule.CHANNEL_70_MISUSE, transmission.traces());
        if (!transmission.channel().equals(Channel.DSC)) {
            docket.silent(Rule.CHANNEL_70_MISUSE, "it-was-not-on-channel-70");
            return;
        }
        double longestS = terms.get(Settings.MAX_BARE_CARRIER_S);
        List<HeardTransmission.Witness> witnesses = transmission.witnesses();
        List<HeardTransmission.Witness> ofSpeech =
                those(witnesses, witness -> witness.carrier().content() == Transmission.Content.VOICE);
        List<HeardTransmission.Witness> ofAtis = those(witnesses, Channel70Misuse::heardAtisAlone);
        List<HeardTransmission.Witness> ofCarrier = those(witnesses, witness -> heardLongCarrier(witness, longestS));
        Draft draft = transmission.draft(terms, docket);
        Message bareCarrier = Message.of("bare-carrier-stayed-for-over-s", Setting.plain(longestS));
        if (transmission.holdsCall()) {
            docket.silent(Rule.CHANNEL_70_MISUSE, "it-held-dsc-call");
        } else if (witnesses.isEmpty()) {
            docket.silent(Rule.CHANNEL_70_MISUSE, "no-declared-site-received-it-whole");
        } else if (!ofSpeech.isEmpty()) {
            misuse(draft, "speech", Message.of("someone-spoke-on-channel-70-which-is-for-dsc"), transmission, ofSpeech);
        } else if (!transmission.trailsCall() && !ofAtis.isEmpty()) {
            misuse(draft, "atis", Message.of("atis-was-sent-without-dsc-call"), transmission, ofAtis);
        } else if (transmission.content() != Transmission.Content.CARRIER || ofCarrier.isEmpty()) {
            docket.silent(Rule.CHANNEL_70_MISUSE, "it-was-neither-speech-atis-alone");
        } else if (those(ofCarrier, HeardTransmission.Witness::hasWholeProof).size() == 1) {
            // At one site, a radio's bare carrier is no different from a stable oscillator next door.
            MissingProof.STATION.raise(draft, bareCarrier);
        } else {
            misuse(draft, "carrier", bareCarrier, transmission, ofCarrier);
        }
    }

    /** Where the start was missed, a DSC call may have come before the ATIS. */
    private static boolean heardAtisAlone(HeardTransmission.Witness witness) {
        return !witness.carrier().atis().isEmpty() && !witness.carrier().startCut();
    }

    /** A carrier that was never seen to come or go may be a spur of the receiver. */
    private static boolean heardLongCarrier(HeardTransmission.Witness witness, double longestS) {
        Transmission carrier = witness.carrier();
        return carrier.content() == Transmission.Content.CARRIER
                && !(carrier.startCut() && carrier.endCut())
                && Duration.between(witness.hearing().start(), carrier.end()).toMillis() > 1000 * longestS;
    }

    private static void misuse(
            Draft draft,
            String detail,
            Message what,
            HeardTransmission transmission,
            List<HeardTransmission.Witness> witnesses) {
        MissingProof.of(transmission, witnesses)
                .ifPresentOrElse(
                        missing -> missing.raise(draft, what),
                        () -> draft.provenBy(HeardTransmission.framesOf(
                                        those(witnesses, HeardTransmission.Witness::hasWholeProof)))
                                .violation(detail, what));
    }

    private static List<HeardTransmission.Witness> those(
            List<HeardTransmission.Witness> witnesses, Predicate<HeardTransmission.Witness> test) {
        return witnesses.stream().filter(test).toList();
    }
}
