package org.rhinewatch.streams.judging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;

/**
 * All that one scope of one task now has for one finding. It replaces what came from there before.
 *
 * @param silence why there are no lapses, if there are none
 */
public record Dispatch(Address to, String from, List<Lapse> lapses, String silence) {
    /** @param via the site whose reach is checked on the way */
    public record Address(
            Rule rule, String findingId, @Nullable SiteId via) {}

    public String id() {
        return from + "/" + to.via + "/" + to.findingId;
    }
}
