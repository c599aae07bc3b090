package org.rhinewatch.core.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/** The declared sites and the rule book at one moment. */
public record Regime(Map<SiteId, Site> sites, RuleBook book) {
    public static Regime of(List<Site> sites, RuleBook book) {
        return new Regime(sites.stream().collect(Collectors.toMap(Site::id, site -> site)), book);
    }

    public Terms terms(Rule rule, SiteId heardAt) {
        return terms(rule, List.of(heardAt), null);
    }

    /** @param sender its position, where that is known */
    public Terms terms(Rule rule, Collection<SiteId> heardAt, @Nullable Position sender) {
        return new Terms(
                rule,
                heardAt.stream()
                        .distinct()
                        .sorted()
                        .map(sites::get)
                        .filter(Objects::nonNull)
                        .toList(),
                sender,
                book);
    }
}
