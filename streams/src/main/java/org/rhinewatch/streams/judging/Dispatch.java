package org.rhinewatch.streams.judging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Route;

/**
 * All that one scope of one task now has for one finding. It replaces what came from there before.
 *
 * @param silence why there are no lapses, if there are none
 */
public record Dispatch(Address to, String from, List<Lapse> lapses, Message silence) {
    public static final Route<Dispatch> BY_FINDING =
            Route.byKey("by-finding", Dispatch.class, dispatch -> dispatch.to.findingId);

    /**
     * @param via the site whose reach is checked on the way
     * @param part counts from 0 where the lapses are too many for one Kafka record
     */
    public record Address(
            Rule rule, String findingId, @Nullable SiteId via, int part) {}

    public String id() {
        return from + "/" + to.via + "/" + to.findingId + (to.part == 0 ? "" : "/" + to.part);
    }
}
