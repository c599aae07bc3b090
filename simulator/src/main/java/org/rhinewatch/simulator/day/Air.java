package org.rhinewatch.simulator.day;

import java.time.Instant;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.Position;

/** What lies between a transmitter and a site's frames in one period: the path, and the site's mishaps and clock. */
record Air(Spell period) {
    static final double NOTHING_DB = -99;

    /** In 25 kHz, with a dongle's own and that of a town. */
    private static final double NOISE_DBM = -118;

    /** Over plane earth's loss, for trees, dykes and houses. */
    private static final double CLUTTER_DB = 20;

    private static final double BEYOND_HORIZON_DB_PER_KM = 0.5;
    private static final double DUCT_COUPLING_DB = 26;

    /** The land's shadows are alike for every antenna at one place; those of a ship's own steel are not. */
    private static final double LAND_SHADOW_DB = 5;

    private static final double SHIP_SHADOW_DB = 2;
    private static final int WAVES = 6;

    private static final double BROKEN_CABLE_DB = 55;
    private static final double INTERFERENCE_DB = 16;
    private static final double GPS_WEEKS_S = 1_024 * 7 * 86_400.0;

    boolean befalls(Mishap mishap, Post post, double atS) {
        return mishap.in(period).contains(atS) && mishap.stations.contains(post.station());
    }

    /** The mean carrier to noise in 25 kHz, without fast fading. */
    double cnDb(Post post, Aerial aerial, Position place, double atS) {
        double km = Math.max(0.1, post.station().position().distanceKm(place));
        double freeSpaceDb = 76.4 + 20 * Math.log10(km);
        double horizonKm = 4.12 * (Math.sqrt(post.heightM()) + Math.sqrt(aerial.heightM()));
        double lossDb =
                Math.max(freeSpaceDb, 120 + 40 * Math.log10(km) - 20 * Math.log10(post.heightM() * aerial.heightM()))
                        + CLUTTER_DB
                        + BEYOND_HORIZON_DB_PER_KM * Math.max(0, km - horizonKm);
        if (befalls(Mishap.DUCTING, post, atS)) {
            lossDb = Math.min(lossDb, freeSpaceDb + DUCT_COUPLING_DB);
        }
        double meanDb = aerial.powerDbm()
                - lossDb
                - NOISE_DBM
                - noiseRiseDb(post, atS)
                - (befalls(Mishap.CABLE_BROKEN, post, atS) ? BROKEN_CABLE_DB : 0);
        return meanDb < -25 || befalls(Mishap.POWER_CUT, post, atS)
                ? NOTHING_DB
                : meanDb
                        + LAND_SHADOW_DB * shadow(post.seed(), place)
                        + SHIP_SHADOW_DB * shadow(post.seed() ^ aerial.seed(), place);
    }

    double noiseDbfs(Post post, Channel channel, double atS) {
        return (channel.isTdma() ? post.dataNoiseDbfs() : post.voiceNoiseDbfs()) + noiseRiseDb(post, atS);
    }

    /** What the site's clock shows. */
    Instant clock(Post post, double atS) {
        return Spell.instant(atS
                + post.clockErrorS()
                + (befalls(Mishap.UNSYNCHRONISED, post, atS) ? 7 : 0)
                + (befalls(Mishap.CLOCK_WORSE_THAN_STATED, post, atS) ? 0.5 : 0)
                + (befalls(Mishap.CLOCK_YEARS_AHEAD, post, atS) ? GPS_WEEKS_S : 0));
    }

    int uncertaintyMs(Post post, double atS) {
        return befalls(Mishap.UNSYNCHRONISED, post, atS) ? 30_020 : post.outfit() == Post.Outfit.DISCIPLINED ? 1 : 70;
    }

    /** Whether the site's frames of that moment reach the platform with a time that it can use. */
    boolean keepsTime(Post post, double atS) {
        return !befalls(Mishap.UNSYNCHRONISED, post, atS) && !befalls(Mishap.CLOCK_YEARS_AHEAD, post, atS);
    }

    Reception reception(Post post, Channel channel, double atS) {
        return Reception.at(clock(post, atS), false, uncertaintyMs(post, atS), channel);
    }

    static double tenths(double value) {
        return Math.round(10 * value) / 10.0;
    }

    private double noiseRiseDb(Post post, double atS) {
        return befalls(Mishap.INTERFERENCE, post, atS) ? INTERFERENCE_DB : 0;
    }

    /** Nearly normal with a deviation of 1, and changing within one to a few kilometres. */
    private static double shadow(long seed, Position place) {
        SplittableRandom random = new SplittableRandom(seed);
        double sum = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            double turns = 111 * place.lat() * random.nextDouble(-0.25, 0.25)
                    + 69 * place.lon() * random.nextDouble(-0.25, 0.25);
            sum += Math.cos(2 * Math.PI * (turns + random.nextDouble()));
        }
        return sum * Math.sqrt(2.0 / WAVES);
    }
}
