package org.rhinewatch.simulator.day;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;

/**
 * Something that really happened and that a rule is meant to find: a breach, or the cause of an alert.
 *
 * @param judgeable a site received enough of it to tell
 */
public record Offence(Rule rule, Instant from, Instant until, Subject subject, boolean judgeable) {
    /** What a finding about it must name. */
    public sealed interface Subject {}

    /** @param sites where it reached the antenna */
    public record OneTransmission(Channel channel, List<SiteId> sites, Mmsi sender) implements Subject {}

    /** @param owner the ship whose code it is by right, where that is another */
    public record Code(AtisCode code, Mmsi sender, @Nullable Mmsi owner) implements Subject {}

    /** By the MMSI on the air. */
    public record Sender(Mmsi mmsi) implements Subject {}

    public record AtSite(SiteId site) implements Subject {}

    static Offence of(Rule rule, Spell spell, Subject subject, boolean judgeable) {
        return new Offence(rule, Spell.instant(spell.fromS()), Spell.instant(spell.untilS()), subject, judgeable);
    }
}
