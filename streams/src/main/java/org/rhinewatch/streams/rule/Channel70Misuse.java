package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;

/** Anything but DSC on the DSC channel. */
final class Channel70Misuse implements TransmissionRule {
    private static final String ON_70 = " on channel 70, which is for DSC alone";

    @Override
    public Rule rule() {
        return Rule.CHANNEL_70_MISUSE;
    }

    @Override
    public Ruling judge(HeardTransmission transmission, Terms terms) {
        if (!transmission.channel().equals(Channel.DSC)) {
            return new Ruling.Silent("It was not on channel 70.");
        }
        if (transmission.holdsCall()) {
            return new Ruling.Silent("It held a DSC call.");
        }
        List<HeardTransmission.Witness> witnesses = transmission.witnesses();
        if (witnesses.isEmpty()) {
            return Ruling.NO_WITNESS;
        }
        List<HeardTransmission.Witness> ofSpeech =
                those(witnesses, witness -> witness.carrier().content() == Transmission.Content.VOICE);
        if (!ofSpeech.isEmpty()) {
            return misuse("speech", "Someone spoke", transmission, ofSpeech);
        }
        List<HeardTransmission.Witness> ofAtis = those(witnesses, Channel70Misuse::heardAtisAlone);
        if (!transmission.trailsCall() && !ofAtis.isEmpty()) {
            return misuse("atis", "ATIS was sent without a DSC call", transmission, ofAtis);
        }
        double longestS = terms.get(Settings.MAX_BARE_CARRIER_S);
        List<HeardTransmission.Witness> ofCarrier = those(witnesses, witness -> heardLongCarrier(witness, longestS));
        if (transmission.content() == Transmission.Content.CARRIER && !ofCarrier.isEmpty()) {
            String what = "A bare carrier stayed for over " + Setting.plain(longestS) + " s";
            // At one site, a radio's bare carrier is no different from a stable oscillator next door.
            return those(ofCarrier, HeardTransmission.Witness::hasWholeProof).size() == 1
                    ? MissingProof.STATION.leaves(what + ON_70)
                    : misuse("carrier", what, transmission, ofCarrier);
        }
        return new Ruling.Silent("It was neither speech, ATIS alone nor a long bare carrier.");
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

    private static Ruling misuse(
            String detail, String what, HeardTransmission transmission, List<HeardTransmission.Witness> witnesses) {
        return MissingProof.of(transmission, witnesses)
                .map(missing -> missing.leaves(what + ON_70))
                .orElseGet(() -> Ruling.Raised.violation(
                        detail, what + ON_70, those(witnesses, HeardTransmission.Witness::hasWholeProof)));
    }

    private static List<HeardTransmission.Witness> those(
            List<HeardTransmission.Witness> witnesses, Predicate<HeardTransmission.Witness> test) {
        return witnesses.stream().filter(test).toList();
    }
}
