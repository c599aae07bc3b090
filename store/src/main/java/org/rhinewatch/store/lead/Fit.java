package org.rhinewatch.store.lead;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhinewatch.core.site.SiteId;

/**
 * How well one ship's AIS fits one transmission. Her voice and her AIS take almost the same path, so at each site their
 * levels should differ by about the same amount. Only the few ships that are listed need reasons, so it is worked out again for those.
 */
final class Fit {
    /** Fading, and two antennas at different places on the ship. */
    private static final double SITE_SPREAD_DB = 4;

    /** What all sites share from one transmission to the next; more where their usual difference is unknown. */
    private static final double SHARED_SPREAD_DB = 2;

    private static final double UNLEARNT_SPREAD_DB = 10;
    private static final double TERRAIN_SPREAD_DB = 9;
    private static final double LOSS_DB_PER_DECADE = 35;
    private static final double ALL_LEVELS_DB = 60;
    private static final double SURELY_HEARD_DB = 10;

    /** For each site that heard one of the two signals and should have heard both. */
    private static final double UNHEARD = -3;

    private static final double OUTLIER = -4;

    private final Scene scene;
    private final Scene.Ship ship;
    private final Radios radios;
    private final List<Double> byLevel = new ArrayList<>();
    private final List<Double> byDistance = new ArrayList<>();
    private final List<SiteId> missedHerAis = new ArrayList<>();
    private final List<SiteId> missedTheSpeech = new ArrayList<>();
    private final int nearest;

    Fit(Scene scene, Scene.Ship ship, Radios radios) {
        this.scene = scene;
        this.ship = ship;
        this.radios = radios;
        int[] hearers = IntStream.range(0, scene.listeners().size())
                .filter(i -> scene.listeners().get(i).heard())
                .toArray();
        nearest = IntStream.of(hearers)
                .reduce((one, other) -> kmTo(other) < kmTo(one) ? other : one)
                .orElseThrow();
        IntStream.of(hearers).forEach(this::compare);
        IntStream.range(0, byLevel.isEmpty() ? 0 : scene.listeners().size())
                .filter(this::shouldHaveHeardIt)
                .forEach(i -> missedTheSpeech.add(scene.listeners().get(i).site()));
    }

    /** For each step of {@link Excess}, the log of how much likelier the levels are if she sent it than if anybody did. */
    float[] scores() {
        double others =
                UNHEARD * (missedHerAis.size() + missedTheSpeech.size()) + (byLevel.isEmpty() ? distanceScore() : 0);
        float[] scores = new float[Excess.STEPS];
        for (int step = 0; step < scores.length; step++) {
            scores[step] = (float) (others + (byLevel.isEmpty() ? 0 : levelScore(step)));
        }
        return scores;
    }

    /** @param step the radio's likeliest excess, if she sent it */
    List<String> reasons(int step, Function<SiteId, String> names) {
        List<String> reasons = new ArrayList<>();
        reasons.add(String.format(
                Locale.ROOT,
                "Her AIS puts her %.1f km from %s.",
                kmTo(nearest),
                names.apply(scene.listeners().get(nearest).site())));
        if (!byLevel.isEmpty()) {
            reasons.add(String.format(
                    Locale.ROOT,
                    "Its level %s that of her AIS at %s (%s dB).",
                    levelScore(step) > 0 ? "fits" : "does not fit",
                    byLevel.size() == 1 ? "one site" : byLevel.size() + " sites",
                    byLevel.stream()
                            .map(db -> String.format(Locale.ROOT, "%+d", Math.round(db)))
                            .collect(Collectors.joining(", "))));
        }
        missedHerAis.forEach(site -> reasons.add(names.apply(site) + " heard the transmission, but not her AIS."));
        missedTheSpeech.forEach(
                site -> reasons.add(names.apply(site) + " heard her AIS well, but not the transmission."));
        return reasons;
    }

    private double kmTo(int listener) {
        return ship.paths().get(listener).km();
    }

    private void compare(int hearer) {
        Scene.Listener site = scene.listeners().get(hearer);
        Scene.Path path = ship.paths().get(hearer);
        if (site.hearsAis() && !path.heard()) {
            missedHerAis.add(site.site());
        } else if (site.levelDbfs() != null && path.levelDb() != null) {
            byLevel.add(site.levelDbfs()
                    - path.levelDb()
                    - radios.excessDb(site.site()).orElse(0.0));
        } else if (site.levelDbfs() != null) {
            byDistance.add(site.levelDbfs() + LOSS_DB_PER_DECADE * Math.log10(Math.max(1, path.km())));
        }
    }

    private boolean shouldHaveHeardIt(int listener) {
        Scene.Listener site = scene.listeners().get(listener);
        Double aisDb = ship.paths().get(listener).levelDb();
        return !site.heard()
                && aisDb != null
                && radios.weakestDbfs(site.site())
                        .filter(weakest -> aisDb + radios.excessDb(site.site()).orElse(0.0) + mean(byLevel)
                                > weakest + SURELY_HEARD_DB)
                        .isPresent();
    }

    private double levelScore(int step) {
        boolean learnt = true;
        for (Scene.Listener site : scene.listeners()) {
            learnt &= !site.heard() || radios.excessDb(site.site()).isPresent();
        }
        return likelihood(byLevel, Excess.db(step), SITE_SPREAD_DB, learnt ? SHARED_SPREAD_DB : UNLEARNT_SPREAD_DB);
    }

    /** Only the distances are left, and nearer ships are heard more often. */
    private double distanceScore() {
        return likelihood(byDistance, mean(byDistance), TERRAIN_SPREAD_DB, ALL_LEVELS_DB / 2.5)
                - Math.log1p(kmTo(nearest) / 10) / 2;
    }

    /** Normal errors, one common to all sites and one for each. Far out the tail is flattened, yet keeps its order. */
    private static double likelihood(
            List<Double> differencesDb, double expectedDb, double siteSpread, double commonSpread) {
        int sites = differencesDb.size();
        double common = mean(differencesDb);
        double scatter = 0;
        for (double db : differencesDb) {
            scatter += (db - common) * (db - common);
        }
        double own = siteSpread * siteSpread;
        double joint = own + sites * commonSpread * commonSpread;
        double score = sites * Math.log(ALL_LEVELS_DB / (siteSpread * Math.sqrt(2 * Math.PI)))
                - Math.log(joint / own) / 2
                - scatter / (2 * own)
                - sites * (common - expectedDb) * (common - expectedDb) / (2 * joint);
        return score > OUTLIER ? score : OUTLIER - Math.log1p(OUTLIER - score);
    }

    private static double mean(List<Double> values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return values.isEmpty() ? 0 : sum / values.size();
    }
}
