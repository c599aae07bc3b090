package org.rhinewatch.core.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.site.Outline;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;

/** All that operators have declared about the rules. */
public record RuleBook(
        List<Choice> settings,
        List<DrawnZone> zones,
        List<ShoreStation> shoreStations,
        List<Spur> spurs,
        CountryRules countries) {
    public static final RuleBook STANDARD =
            new RuleBook(List.of(), List.of(), List.of(), List.of(), CountryRules.STANDARD);

    public RuleBook {
        spurs = Json.listOrEmpty(spurs);
    }

    /** A value for one setting, everywhere ("all"), in a kind of zone ("inland"), in a drawn one ("zone:ID") or at "site:ID". */
    public record Choice(Rule rule, String scope, String name, String value) {
        public Choice {
            if (!Json.required(scope, "scope").matches("all|inland|mixed|maritime|(zone|site):[\\w.-]{1,64}")) {
                throw new IllegalArgumentException(
                        "scope must be all, inland, mixed, maritime, zone:ID or site:ID, not '" + scope + "'");
            }
            value = Json.required(value, "value").strip();
            Objects.requireNonNull(Json.required(rule, "rule")
                    .setting(Json.required(name, "name"))
                    .reader()
                    .apply(value));
        }

        boolean isFor(Rule other, String otherScope, String otherName) {
            return rule == other && scope.equals(otherScope) && name.equals(otherName);
        }
    }

    /** Where zones overlap, the one whose id sorts first holds. */
    public record DrawnZone(String id, String name, Zone zone, Outline outline) {
        public DrawnZone {
            checkLabels(id, name);
            Json.required(zone, "zone");
            Json.required(outline, "outline");
        }
    }

    /** A lock or traffic centre, known by how one site receives it. */
    public record ShoreStation(
            String id, String name, SiteId site, Channel channel, double levelDbfs, double offsetHz) {
        private static final double SAME_LEVEL_DB = 3;
        private static final double SAME_OFFSET_HZ = 60;
        private static final double NEAR_LEVEL_DB = 6;
        /** Her crystal and the tuner's may each drift by a part in a million. */
        private static final double NEAR_OFFSET_HZ = 320;

        public ShoreStation {
            checkLabels(id, name);
            Json.required(site, "site");
            Json.required(channel, "channel");
        }

        /** One signature for each site that measured the transmission. */
        public static List<ShoreStation> of(String id, String name, LoggedTransmission sent) {
            if (!sent.atis().isEmpty()) {
                throw new IllegalArgumentException("that transmission ended with ATIS, so it was a ship's");
            }
            List<ShoreStation> signatures = new ArrayList<>();
            for (LoggedTransmission.Signal signal : sent.signals()) {
                if (signal.levelDbfs() != null && signal.offsetHz() != null) {
                    signatures.add(new ShoreStation(
                            id, name, signal.site(), sent.channel(), signal.levelDbfs(), signal.offsetHz()));
                }
            }
            if (signatures.isEmpty()) {
                throw new IllegalArgumentException("no site measured that transmission's level and carrier offset");
            }
            return signatures;
        }

        public boolean sounds(@Nullable Double level, @Nullable Double offset) {
            return isWithin(level, levelDbfs, SAME_LEVEL_DB) && isWithin(offset, offsetHz, SAME_OFFSET_HZ);
        }

        /** Whether it may be she, after the crystals have drifted or the site's gain has changed. */
        public boolean resembles(@Nullable Double level, @Nullable Double offset) {
            return isWithin(offset, offsetHz, SAME_OFFSET_HZ)
                    || (isWithin(level, levelDbfs, NEAR_LEVEL_DB)
                            && (offset == null || isWithin(offset, offsetHz, NEAR_OFFSET_HZ)));
        }

        private static boolean isWithin(@Nullable Double measured, double marked, double tolerance) {
            return measured != null && Math.abs(measured - marked) <= tolerance;
        }
    }

    static void checkLabels(String id, String name) {
        if (!Json.required(id, "id").matches("[\\w.-]{1,64}")) {
            throw new IllegalArgumentException("id must be up to 64 letters, digits, dots, hyphens and underscores");
        }
        if (Json.required(name, "name").isBlank() || !name.matches("\\P{Cc}{1,200}")) {
            throw new IllegalArgumentException("name must be one line of 1 to 200 characters");
        }
    }

    public RuleBook with(Choice choice) {
        return new RuleBook(
                Stream.concat(without(choice.rule, choice.scope, choice.name).settings.stream(), Stream.of(choice))
                        .toList(),
                zones,
                shoreStations,
                spurs,
                countries);
    }

    public RuleBook with(DrawnZone zone) {
        return new RuleBook(
                settings,
                Stream.concat(zones.stream().filter(old -> !old.id.equals(zone.id)), Stream.of(zone))
                        .sorted(Comparator.comparing(DrawnZone::id))
                        .toList(),
                shoreStations,
                spurs,
                countries);
    }

    /** @param signatures those of one station, which replace her earlier ones */
    public RuleBook withShoreStation(List<ShoreStation> signatures) {
        return new RuleBook(
                settings,
                zones,
                Stream.concat(withoutShoreStation(signatures.get(0).id).shoreStations.stream(), signatures.stream())
                        .toList(),
                spurs,
                countries);
    }

    public RuleBook with(CountryRules rules) {
        return new RuleBook(settings, zones, shoreStations, spurs, rules);
    }

    public RuleBook without(Rule rule, String scope, String name) {
        return new RuleBook(
                settings.stream().filter(old -> !old.isFor(rule, scope, name)).toList(),
                zones,
                shoreStations,
                spurs,
                countries);
    }

    public RuleBook withoutZone(String id) {
        return new RuleBook(
                settings.stream()
                        .filter(choice -> !choice.scope.equals("zone:" + id))
                        .toList(),
                zones.stream().filter(zone -> !zone.id.equals(id)).toList(),
                shoreStations,
                spurs,
                countries);
    }

    public RuleBook withoutShoreStation(String id) {
        return new RuleBook(
                settings,
                zones,
                shoreStations.stream().filter(station -> !station.id.equals(id)).toList(),
                spurs,
                countries);
    }

    public RuleBook with(Spur spur) {
        return new RuleBook(
                settings,
                zones,
                shoreStations,
                Stream.concat(withoutSpur(spur.id()).spurs.stream(), Stream.of(spur))
                        .toList(),
                countries);
    }

    public RuleBook withoutSpur(String id) {
        return new RuleBook(
                settings,
                zones,
                shoreStations,
                spurs.stream().filter(spur -> !spur.id().equals(id)).toList(),
                countries);
    }

    public boolean isSpur(SiteId site, Channel channel, @Nullable Double levelDbfs, @Nullable Double offsetHz) {
        return spurs.stream()
                .anyMatch(spur ->
                        spur.site().equals(site) && spur.channel().equals(channel) && spur.sounds(levelDbfs, offsetHz));
    }

    public Optional<DrawnZone> zoneAt(Position place) {
        return zones.stream().filter(zone -> zone.outline.contains(place)).findFirst();
    }
}
