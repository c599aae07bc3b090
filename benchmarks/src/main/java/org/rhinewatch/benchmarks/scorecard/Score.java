package org.rhinewatch.benchmarks.scorecard;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.simulator.day.Offence;

/** Findings set against the truth. */
record Score(List<Offence> offences, List<Raised> findings) {
    Score of(Rule rule) {
        return new Score(
                offences.stream().filter(offence -> offence.rule() == rule).toList(),
                findings.stream().filter(finding -> finding.rule() == rule).toList());
    }

    List<Offence> judgeable() {
        return offences.stream().filter(Offence::judgeable).toList();
    }

    /** Those that say what the rule has to say. One that is only possible has not found the offence, nor accused anyone. */
    List<Raised> firm() {
        return findings.stream().filter(Score::isFirm).toList();
    }

    List<Raised> possible() {
        return findings.stream().filter(finding -> !isFirm(finding)).toList();
    }

    List<Raised> wrong() {
        return firm().stream()
                .filter(finding -> offences.stream().noneMatch(finding::finds))
                .toList();
    }

    List<Offence> missed(List<Offence> among) {
        List<Raised> firm = firm();
        return among.stream()
                .filter(offence -> firm.stream().noneMatch(finding -> finding.finds(offence)))
                .toList();
    }

    /** For each rightful violation without an identity, the sender's place among its candidates; 0 for none. */
    List<Integer> ranks() {
        return of(Rule.ATIS_MISSING).firm().stream()
                .flatMap(finding -> senderOf(finding).map(sent -> finding.rankOf(sent.sender())))
                .toList();
    }

    /** Where offenders spoke at once, that of the offence whose end it judged. */
    private Stream<Offence.OneTransmission> senderOf(Raised finding) {
        return offences.stream()
                .filter(finding::finds)
                .min(Comparator.comparingLong(offence -> Math.abs(
                        offence.until().toEpochMilli() - finding.until().toEpochMilli())))
                .map(offence -> (Offence.OneTransmission) offence.subject())
                .stream();
    }

    /** The limit of the duty cycle is unconfirmed, so that rule never says more than possible. */
    private static boolean isFirm(Raised finding) {
        return finding.kind() != Finding.Kind.POSSIBLE || finding.rule() == Rule.ASM_DUTY_CYCLE;
    }
}
