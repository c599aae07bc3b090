package org.rhinewatch.store.lead;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rhinewatch.core.site.SiteId;

/**
 * How well one ship's AIS fits one transmission. Her voice and her AIS take almost the same path, so at each site their
 * levels should differ by about the same amount.
 *
 * @param score the log of how much likelier the levels are if she sent it than if anybody did
 * @param reasons put into words only for the few ships that are listed
 */
record Fit(double score, List<Supplier<String>> reasons) {
    /** Fading, and two antennas at different places on the ship. */
    private static final double SITE_SPREAD_DB = 4;
    /** Her radio's power and antenna against her transponder's; more where the site's usual difference is unknown. */
    private static final double SHIP_SPREAD_DB = 7;

    private static final double UNLEARNT_SPREAD_DB = 12;
    private static final double TERRAIN_SPREAD_DB = 9;
    private static final double LOSS_DB_PER_DECADE = 35;
    private static final double ALL_LEVELS_DB = 60;
    private static final double SURELY_HEARD_DB = 10;
    /** For each site that heard one of the two signals and should have heard both. */
    private static final double UNHEARD = -3;

    private static final double OUTLIER = -4;

    static Fit of(Scene scene, Scene.Ship ship, Radios radios, Function<SiteId, String> names) {
        List<Supplier<String>> reasons = new ArrayList<>();
        List<Double> byLevel = new ArrayList<>();
        List<Double> byDistance = new ArrayList<>();
        double score = 0;
        double nearestKm = Double.MAX_VALUE;
        String nearest = "";
        for (int i = 0; i < scene.listeners().size(); i++) {
            Scene.Listener site = scene.listeners().get(i);
            Scene.Path path = ship.paths().get(i);
            if (!site.heard()) {
                continue;
            }
            if (path.km() < nearestKm) {
                nearestKm = path.km();
                nearest = names.apply(site.site());
            }
            if (site.hearsAis() && !path.heard()) {
                score += UNHEARD;
                reasons.add(() -> names.apply(site.site()) + " heard the transmission, but not her AIS.");
            } else if (site.levelDbfs() != null && path.levelDb() != null) {
                byLevel.add(site.levelDbfs()
                        - path.levelDb()
                        - radios.excessDb(site.site()).orElse(0.0));
            } else if (site.levelDbfs() != null) {
                byDistance.add(site.levelDbfs() + LOSS_DB_PER_DECADE * Math.log10(Math.max(1, path.km())));
            }
        }
        reasons.add(0, distance(nearestKm, nearest));
        if (byLevel.isEmpty()) {
            // Only the distances are left, and nearer ships are heard more often.
            double common = mean(byDistance);
            score += likelihood(
                            byDistance.stream().map(level -> level - common).toList(),
                            TERRAIN_SPREAD_DB,
                            ALL_LEVELS_DB / 2.5)
                    - Math.log1p(nearestKm / 10) / 2;
            return new Fit(score, reasons);
        }
        boolean learnt = scene.hearers().stream()
                .allMatch(site -> radios.excessDb(site.site()).isPresent());
        double levels = likelihood(byLevel, SITE_SPREAD_DB, learnt ? SHIP_SPREAD_DB : UNLEARNT_SPREAD_DB);
        reasons.add(
                1,
                () -> String.format(
                        Locale.ROOT,
                        "Its level %s that of her AIS at %s (%s dB).",
                        levels > 0 ? "fits" : "does not fit",
                        byLevel.size() == 1 ? "one site" : byLevel.size() + " sites",
                        byLevel.stream()
                                .map(db -> String.format(Locale.ROOT, "%+d", Math.round(db)))
                                .collect(Collectors.joining(", "))));
        for (int i = 0; i < scene.listeners().size(); i++) {
            Scene.Listener site = scene.listeners().get(i);
            Double aisDb = ship.paths().get(i).levelDb();
            if (!site.heard()
                    && aisDb != null
                    && radios.weakestDbfs(site.site())
                            .filter(weakest ->
                                    aisDb + radios.excessDb(site.site()).orElse(0.0) + mean(byLevel)
                                            > weakest + SURELY_HEARD_DB)
                            .isPresent()) {
                score += UNHEARD;
                reasons.add(() -> names.apply(site.site()) + " heard her AIS well, but not the transmission.");
            }
        }
        return new Fit(score + levels, reasons);
    }

    private static Supplier<String> distance(double km, String site) {
        return () -> String.format(Locale.ROOT, "Her AIS puts her %.1f km from %s.", km, site);
    }

    /** Normal errors, one common to all sites and one for each. Far out the tail is flattened, yet keeps its order. */
    private static double likelihood(List<Double> differencesDb, double siteSpread, double commonSpread) {
        int sites = differencesDb.size();
        double common = mean(differencesDb);
        double own = siteSpread * siteSpread;
        double joint = own + sites * commonSpread * commonSpread;
        double score = sites * Math.log(ALL_LEVELS_DB / (siteSpread * Math.sqrt(2 * Math.PI)))
                - Math.log(joint / own) / 2
                - differencesDb.stream()
                                .mapToDouble(db -> (db - common) * (db - common))
                                .sum()
                        / (2 * own)
                - sites * common * common / (2 * joint);
        return score > OUTLIER ? score : OUTLIER - Math.log1p(OUTLIER - score);
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    }
}
