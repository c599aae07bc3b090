package org.rhinewatch.streams.rule;

import java.time.Duration;
import java.util.List;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;

/** Anything but DSC on the DSC channel. */
final class Channel70Misuse implements TransmissionRule {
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
        if (witnesses.stream().anyMatch(witness -> witness.carrier().content() == Transmission.Content.VOICE)) {
            return violation("speech", "Someone spoke");
        }
        if (!transmission.trailsCall() && witnesses.stream().anyMatch(Channel70Misuse::heardAtisAlone)) {
            return violation("atis", "ATIS was sent without a DSC call");
        }
        double longestS = terms.get(Settings.MAX_BARE_CARRIER_S);
        if (transmission.content() == Transmission.Content.CARRIER
                && witnesses.stream().anyMatch(witness -> heardLongCarrier(witness, longestS))) {
            return violation("carrier", "A bare carrier stayed for over " + Setting.plain(longestS) + " s");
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

    private static Ruling violation(String detail, String what) {
        return new Ruling.Raised(Finding.Kind.VIOLATION, detail, what + " on channel 70, which is for DSC alone.");
    }
}
