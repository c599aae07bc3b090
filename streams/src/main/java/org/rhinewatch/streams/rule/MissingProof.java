package org.rhinewatch.streams.rule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.streams.judging.Draft;

/** What the witnesses of a transmission cannot swear to. Without all of it, nobody is accused. */
enum MissingProof {
    ALL(Finding.UNPROVEN, "its-frames-carry-no-proof-of-station"),
    TUNING("tuning-in-doubt", "site-is-unsure-which-channel-is-which"),
    STATION("station-unproven", "it-may-have-been-interference-rather-than-station"),
    END("end-unproven", "sender-was-not-seen-to-switch-off");

    final String detail;
    private final String doubt;

    MissingProof(String detail, String doubt) {
        this.detail = detail;
        this.doubt = doubt;
    }

    /** Of the witness that comes nearest; empty where one has the whole proof. */
    static Optional<MissingProof> of(HeardTransmission transmission, List<HeardTransmission.Witness> witnesses) {
        if (witnesses.stream().anyMatch(HeardTransmission.Witness::hasWholeProof)) {
            return Optional.empty();
        }
        if (transmission.hearings().stream()
                .allMatch(hearing ->
                        hearing.carrier() == null || hearing.carrier().proof() == null)) {
            return Optional.of(ALL);
        }
        return Optional.of(witnesses.stream()
                .flatMap(witness -> Stream.ofNullable(witness.carrier().proof()))
                .map(proof -> !proof.tuned() ? TUNING : proof.station() ? END : STATION)
                .max(Comparator.naturalOrder())
                .orElse(END));
    }

    void raise(Draft draft, Message what) {
        draft.possible(detail, what, doubt);
    }
}
