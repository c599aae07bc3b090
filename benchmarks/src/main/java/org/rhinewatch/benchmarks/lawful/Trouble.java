package org.rhinewatch.benchmarks.lawful;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.benchmarks.lawful.Stage.Over;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.signal.Emission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Modulation;

/** The kinds of scene. In each but the last two, every ship ends with ATIS and nobody misuses a channel. */
public enum Trouble {
    NONE {
        @Override
        void set(Stage stage) {
            stage.ship(stage.shipChannel(), stage.between(5, 45));
        }
    },
    BLOCKED {
        @Override
        void set(Stage stage) {
            double fromS = beforeAtis(stage, anyShip(stage));
            stage.then(Effects.gain(
                    stage,
                    fromS,
                    fromS + stage.between(0.3, 2),
                    -stage.between(15, 60),
                    stage.spread(1e-4, 0.03),
                    stage.between(-15, 5)));
        }
    },
    GAIN_STEP {
        @Override
        void set(Stage stage) {
            stage.then(Effects.gain(
                    stage, beforeAtis(stage, anyShip(stage)), 99, stage.between(-45, 15), 1e-4, stage.between(-20, 0)));
        }
    },
    /** The blocker is a station in the band, and the converter's noise hides what it does to the antenna's. */
    BLOCKED_BY_A_NEIGHBOUR {
        @Override
        void set(Stage stage) {
            double fromS = beforeAtis(stage, stage.ship(stage.shipChannel(), stage.between(30, 45)));
            Over blocker = stage.withoutAtis(stage.shoreChannel(), fromS, 1, stage.between(92, 98), seconds -> 1);
            stage.then(Effects.gain(stage, fromS, blocker.endS(), -42, 1e-3, stage.between(0, 15)));
        }
    },
    WIDE_NOISE {
        @Override
        void set(Stage stage) {
            Over ship = anyShip(stage);
            double duty = stage.pick(List.of(1.0, stage.between(0.1, 1)));
            stage.then(Effects.arcing(
                    stage, beforeAtis(stage, ship), afterAtis(stage, ship), ship.cnDb() + stage.between(-5, 20), duty));
        }
    },
    NARROW_NOISE {
        @Override
        void set(Stage stage) {
            Over ship = anyShip(stage);
            stage.then(Effects.narrowNoise(
                    stage,
                    beforeAtis(stage, ship),
                    afterAtis(stage, ship),
                    ship.channel().frequencyHz() + stage.between(-4_000, 4_000),
                    stage.spread(50, 30_000),
                    ship.cnDb() + stage.between(-5, 20)));
        }
    },
    SHADOW {
        @Override
        void set(Stage stage) {
            DoubleUnaryOperator path = stage.path();
            double depthDb = stage.between(20, 60);
            double slopeS = stage.spread(0.08, 0.6);
            double earlyS = stage.between(0, 0.3) + slopeS / 2;
            boolean smooth = stage.random.nextBoolean();
            stage.ship(stage.shipChannel(), 0.4, 1.3, stage.between(12, 45), atisS -> seconds -> {
                double into = Math.max(0, Math.min(1, (seconds - atisS + earlyS) / slopeS));
                double floor = Math.pow(10, -depthDb / 20);
                return path.applyAsDouble(seconds)
                        * (smooth ? floor + (1 - floor) * (1 + Math.cos(Math.PI * into)) / 2 : Math.pow(floor, into));
            });
        }
    },
    /** No direct path, and a fast boat. */
    FLUTTER {
        @Override
        void set(Stage stage) {
            stage.ship(
                    stage.shipChannel(),
                    0.4,
                    1,
                    stage.between(3, 25),
                    atisS -> Fading.echoes(0, stage.between(1, 15), stage.random.nextLong()));
        }
    },
    /** A loose contact takes the ship away for a moment. */
    DROPOUT {
        @Override
        void set(Stage stage) {
            double gapS = stage.between(0.05, 0.45);
            double earlyS = stage.between(Math.max(-0.1, gapS - 0.23), gapS + 0.2);
            stage.ship(
                    stage.shipChannel(),
                    0.4,
                    1.3,
                    stage.between(12, 45),
                    atisS -> Fading.gap(atisS - earlyS, gapS, 0.002));
        }
    },
    STALLED_DRIVER {
        @Override
        void set(Stage stage) {
            Over ship = anyShip(stage);
            stage.then(
                    Effects.stall(stage, beforeAtis(stage, ship), afterAtis(stage, ship), stage.random.nextBoolean()));
        }
    },
    /** The recorder drops samples without saying so, and the ship's end with them. */
    CUT_RECORDING {
        @Override
        void set(Stage stage) {
            Over ship = anyShip(stage);
            stage.cut(beforeAtis(stage, ship), ship.endS() + stage.between(0, 0.3));
        }
    },
    KEYED_OVER {
        @Override
        void set(Stage stage) {
            Over ship = anyShip(stage);
            double cnDb = Math.min(55, ship.cnDb() + stage.between(-10, 30));
            double fromS = beforeAtis(stage, ship);
            if (stage.random.nextBoolean()) {
                stage.ship(ship.channel(), fromS, stage.between(0.3, 1), cnDb, atisS -> stage.path());
            } else {
                Modulation bare = new Modulation().silence(afterAtis(stage, ship) - fromS);
                stage.add(new Emission(fromS, stage.carrierHz(ship.channel()), cnDb, bare));
            }
        }
    },
    /** The ship sinks into a shadow before her ATIS, and another's carrier comes around then. */
    KEYED_IN_A_SHADOW {
        @Override
        void set(Stage stage) {
            double slopeS = stage.between(0.1, 1);
            Over ship = stage.ship(
                    stage.shipChannel(), 0.4, 1.8, stage.between(12, 38), atisS -> Fading.gap(atisS - 0.2, 9, slopeS));
            Modulation bare = new Modulation().silence(stage.between(0.2, 1.2));
            stage.add(new Emission(
                    ship.atisS() + stage.between(-0.5, 0.3),
                    stage.carrierHz(ship.channel()),
                    stage.between(8, 40),
                    bare));
        }
    },
    LOUD_NEIGHBOUR {
        @Override
        void set(Stage stage) {
            Over ship = stage.ship(Channel.of("72"), stage.between(8, 25));
            stage.withoutAtis(Channel.of("12"), beforeAtis(stage, ship), 0.8, stage.between(45, 61), stage.path());
        }
    },
    MIXING {
        @Override
        void set(Stage stage) {
            Mixing.inTheBand(stage);
        }
    },
    MIXING_FROM_OUTSIDE {
        @Override
        void set(Stage stage) {
            Mixing.oneOutside(stage);
        }
    },
    MIXING_ALL_OUTSIDE {
        @Override
        void set(Stage stage) {
            Mixing.allOutside(stage);
        }
    },
    BENT_CONVERTER {
        @Override
        void set(Stage stage) {
            double cnDb = stage.between(40, 52);
            stage.withoutAtis(stage.shoreChannel(), 0.4, 1.3, cnDb, stage.path());
            stage.ship(stage.shoreChannel(), cnDb - stage.between(0, 15));
            stage.then(Effects.bentConverter(stage, cnDb, stage.spread(0.003, 0.1), stage.spread(0.003, 0.1)));
        }
    },
    /** A tuner's spur, or a splitter's leak, shows a shore station on a second channel. */
    SPURIOUS_RESPONSE {
        @Override
        void set(Stage stage) {
            Modulation sent = stage.speech(1.3);
            DoubleUnaryOperator path = stage.path();
            double cnDb = stage.between(35, 55);
            stage.add(new Emission(0.4, stage.carrierHz(stage.shoreChannel()), cnDb, sent, path));
            stage.add(new Emission(
                    0.4, stage.carrierHz(stage.guardedChannel()), cnDb - stage.between(10, 40), sent, path));
        }
    },
    OSCILLATOR {
        @Override
        void set(Stage stage) {
            double seconds = stage.between(0.6, 3.2);
            Modulation phase =
                    stage.random.nextInt(8) == 0 ? new Modulation().silence(seconds) : Effects.hum(stage, seconds);
            double hertz = stage.guardedChannel().frequencyHz() + stage.between(-3_000, 3_000);
            stage.add(new Emission(0.4, hertz, stage.between(10, 40), phase));
        }
    },
    WANDERING_SPIKE {
        @Override
        void set(Stage stage) {
            stage.tuneTo(stage.guardedChannel());
            stage.then(Effects.spike(stage, stage.between(10, 45), stage.spread(0.01, 0.4), stage.spread(0.3, 200)));
        }
    },
    MISTUNED {
        @Override
        void set(Stage stage) {
            stage.mistune(stage.between(20, 120) * stage.pick(List.of(-1, 1)));
            for (int turn = 0, turns = stage.random.nextInt(1, 5); turn < turns; turn++) {
                if (stage.random.nextBoolean()) {
                    stage.ship(
                            stage.shipChannel(), 0.3 + 1.4 * turn, 0.7, stage.between(15, 45), atisS -> stage.path());
                } else {
                    stage.withoutAtis(stage.shoreChannel(), 0.3 + 1.4 * turn, 1, stage.between(15, 45), stage.path());
                }
            }
        }
    },
    /** A control: a ship without ATIS, 18 dB over the noise. */
    OFFENDER {
        @Override
        void set(Stage stage) {
            stage.withoutAtis(stage.guardedChannel(), stage.between(0.3, 0.5), stage.between(1, 2), 18, seconds -> 1);
        }
    },
    OFFENDER_BESIDE_A_LOUD_SHIP {
        @Override
        void set(Stage stage) {
            stage.withoutAtis(stage.shipChannel(), stage.between(0.3, 0.5), stage.between(1, 2), 18, seconds -> 1);
            stage.ship(
                    stage.shoreChannel(), 0.2, stage.between(1.5, 2.8), stage.between(40, 50), atisS -> seconds -> 1);
        }
    };

    abstract void set(Stage stage);

    public boolean isLawful() {
        return this != OFFENDER && this != OFFENDER_BESIDE_A_LOUD_SHIP;
    }

    /** The frames that a receiver makes of one such scene. A quarter of the lawful ones also pass a cheap tuner. */
    public List<Frame> heardAt(SiteId site, Instant start, long seed) {
        Stage stage = new Stage(new SplittableRandom(seed));
        set(stage);
        if (isLawful() && stage.random.nextInt(4) == 0) {
            stage.then(Effects.cheapTuner(stage));
        }
        float[] iq = stage.render();
        List<Frame> frames = new ArrayList<>();
        Receiver receiver = Receivers.open(
                new Tuning.Iq(stage.centerHz, List.of()),
                stage.rateHz,
                new FixedClock(new Stamp(start, 0, false), stage.rateHz),
                (reception, body) -> frames.add(Frame.of(site, null, reception, body, 0)));
        receiver.accept(iq, iq.length);
        receiver.finish();
        return frames;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Over anyShip(Stage stage) {
        return stage.ship(stage.shipChannel(), stage.between(12, 38));
    }

    private static double beforeAtis(Stage stage, Over ship) {
        return ship.atisS() + stage.between(-0.3, 0.1);
    }

    private static double afterAtis(Stage stage, Over ship) {
        return ship.endS() + stage.pick(List.of(stage.between(-0.1, 0.05), stage.between(0, 0.6)));
    }
}
