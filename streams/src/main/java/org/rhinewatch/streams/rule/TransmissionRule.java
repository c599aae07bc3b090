package org.rhinewatch.streams.rule;

import java.util.List;
import org.rhinewatch.core.result.Finding;

/** A rule that judges one transmission at a time. */
public interface TransmissionRule {
    static List<TransmissionRule> all() {
        return List.of(new AtisMissing(), new Channel70Misuse());
    }

    String name();

    String clause();

    /** The limits that it applies, kept with each finding. */
    List<Finding.Setting> settings();

    Ruling judge(HeardTransmission transmission);
}
