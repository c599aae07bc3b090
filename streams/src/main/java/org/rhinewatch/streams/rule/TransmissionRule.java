package org.rhinewatch.streams.rule;

import java.util.List;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Terms;

/** A rule that judges one transmission at a time. */
public interface TransmissionRule {
    static List<TransmissionRule> all() {
        return List.of(new AtisMissing(), new Channel70Misuse());
    }

    Rule rule();

    Ruling judge(HeardTransmission transmission, Terms terms);
}
