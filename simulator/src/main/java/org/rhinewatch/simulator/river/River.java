package org.rhinewatch.simulator.river;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.Channel;

/** The scenario. All follows from its start and seed, so each site can work out on its own what it hears. */
public final class River {
    /** Ship-to-ship channels, channel 10 the busiest. */
    private static final List<Channel> TALK_CHANNELS =
            List.of(Channel.of("10"), Channel.of("10"), Channel.of("10"), Channel.of("13"), Channel.of("72"));
    /** Receivers learn their noise first. */
    private static final Duration FIRST_TALK = Duration.ofSeconds(2);
    /** Each talk has a turn of its own, so none overlaps another. */
    private static final Duration TURN = Duration.ofSeconds(4);

    private static final int TURNS_PER_ROUND = 60;
    private static final int TURN_WITHOUT_ATIS = 1;
    private static final int TURN_ON_70 = 2;

    private final Instant start;
    private final long seed;
    private final List<Ship> ships;

    public River(Instant start, long seed) {
        this.start = start;
        this.seed = seed;
        this.ships = Fleet.of(seed);
    }

    public Instant start() {
        return start;
    }

    long seed() {
        return seed;
    }

    List<Ship> ships() {
        return ships;
    }

    /** Talks are numbered from 0 in the order of their times. Early in each round come the two offences. */
    public Talk talk(long number) {
        SplittableRandom random = new SplittableRandom(seed * 1_000_003 + number);
        long turn = number % TURNS_PER_ROUND;
        List<Ship> speakers = ships.stream()
                .filter(ship -> turn > TURN_ON_70 || (ship.atis() == null) == (turn == TURN_WITHOUT_ATIS))
                .toList();
        Ship ship = speakers.get(random.nextInt(speakers.size()));
        Instant time = start.plus(FIRST_TALK).plus(TURN.multipliedBy(number)).plusMillis(random.nextInt(600));
        return new Talk(
                time,
                turn == TURN_ON_70 ? Channel.DSC : TALK_CHANNELS.get(random.nextInt(TALK_CHANNELS.size())),
                ship.mmsi(),
                ship.atis(),
                ship.voyage().at(time).position(),
                ship.carrierErrorHz(),
                random.nextDouble(1.2, 2.4),
                random.nextLong());
    }
}
