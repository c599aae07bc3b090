package org.rhinewatch.web.api;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;

/** The body of {@code PUT /sites/{id}}. Each field may be absent in JSON, so that the one at fault can be named. */
public record SiteDeclaration(
        @Nullable String name,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String zone,
        @Nullable Double rangeKm,
        boolean simulated) {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_RANGE_KM = 20_000;

    public Site toSite(SiteId id) {
        String label = Json.required(name, "name").strip();
        if (label.isEmpty() || label.length() > MAX_NAME_LENGTH || label.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("name must be one line of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        Position position = new Position(Json.required(lat, "lat"), Json.required(lon, "lon"));
        double range = requireNonNullElse(rangeKm, Site.DEFAULT_RANGE_KM);
        if (!(range > 0 && range <= MAX_RANGE_KM)) {
            throw new IllegalArgumentException("range_km must be over 0 and at most " + MAX_RANGE_KM);
        }
        return new Site(
                id,
                label,
                position.lat(),
                position.lon(),
                Parameters.choice("zone", Json.required(zone, "zone"), Zone.class),
                range,
                simulated);
    }
}
