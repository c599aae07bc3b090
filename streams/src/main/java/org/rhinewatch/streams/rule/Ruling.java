package org.rhinewatch.streams.rule;

import java.util.List;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.Finding;

/** A rule's answer. Its reason for silence is kept, to explain a finding that later evidence withdraws. */
public sealed interface Ruling {
    Silent NO_WITNESS = new Silent("No declared site received it whole, unclipped and free of leakage.");

    /** @param witnesses the hearings that each prove a violation by themselves */
    record Raised(Finding.Kind kind, String detail, String summary, List<FrameRef> witnesses) implements Ruling {
        static Raised violation(String detail, String what, List<HeardTransmission.Witness> witnesses) {
            return new Raised(
                    Finding.Kind.VIOLATION,
                    detail,
                    what + ".",
                    witnesses.stream().map(witness -> witness.hearing().frame()).toList());
        }

        static Raised possible(String detail, String what, String doubt) {
            return new Raised(Finding.Kind.POSSIBLE, detail, what + ", but " + doubt + ".", List.of());
        }
    }

    record Silent(String reason) implements Ruling {}
}
