package org.rhinewatch.core.rule;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.river.OpenSea;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.Zone;

/**
 * How a rule applies to one signal.
 *
 * @param sites those of the sites that heard it which are declared
 */
public record Terms(Rule rule, List<Site> sites, @Nullable Position sender, RuleBook book) {
    /** Off at any of the sites is off. */
    public boolean isEnabled() {
        return !isChosenAnywhere(Settings.ENABLED)
                || atEachSite(Settings.ENABLED).allMatch(enabled -> enabled);
    }

    /** The first site's value. */
    public <T> T get(Setting<T> setting) {
        return atEachSite(setting).findFirst().orElseThrow();
    }

    public <T> Stream<T> atEachSite(Setting<T> setting) {
        return texts(setting).map(setting.reader());
    }

    public Duration minutes(Setting<Double> setting) {
        return Duration.ofSeconds(Math.round(60 * get(setting)));
    }

    /** "Keeps": often enough, and most of the time. */
    public boolean keeps(long times, long outOf) {
        return times >= get(Settings.REPEATS) && 2 * times > outOf;
    }

    /** That of the sender's position where it is known, and else the most lenient of the sites'. */
    public Zone zone() {
        Zone ofSites =
                sites.stream().map(Site::zone).max(Comparator.naturalOrder()).orElse(Zone.MARITIME);
        Position place = sender;
        return place == null
                ? ofSites
                : book.zoneAt(place)
                        .map(RuleBook.DrawnZone::zone)
                        .orElse(OpenSea.contains(place) ? Zone.MARITIME : ofSites);
    }

    public List<Finding.Setting> applied() {
        return rule.settings().stream()
                .skip(1)
                .map(setting -> new Finding.Setting(
                        setting.name(), texts(setting).findFirst().orElseThrow()))
                .toList();
    }

    private Stream<String> texts(Setting<?> setting) {
        if (!isChosenAnywhere(setting)) {
            return Stream.of(setting.standard());
        }
        return sites.isEmpty()
                ? Stream.of(text(setting, List.of("all")))
                : sites.stream().map(site -> text(setting, scopesOf(site)));
    }

    private boolean isChosenAnywhere(Setting<?> setting) {
        for (RuleBook.Choice choice : book.settings()) {
            if (choice.rule() == rule && choice.name().equals(setting.name())) {
                return true;
            }
        }
        return false;
    }

    /** The narrowest first. */
    private List<String> scopesOf(Site site) {
        Optional<String> drawn =
                book.zoneAt(sender != null ? sender : site.position()).map(zone -> "zone:" + zone.id());
        Zone kind = new Terms(rule, List.of(site), sender, book).zone();
        return List.of("site:" + site.id(), drawn.orElse(""), kind.name().toLowerCase(Locale.ROOT), "all");
    }

    private String text(Setting<?> setting, List<String> scopes) {
        return scopes.stream()
                .flatMap(scope -> book.settings().stream().filter(choice -> choice.isFor(rule, scope, setting.name())))
                .map(RuleBook.Choice::value)
                .findFirst()
                .orElse(setting.standard());
    }
}
