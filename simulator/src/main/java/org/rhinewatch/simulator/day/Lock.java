package org.rhinewatch.simulator.day;

import java.util.List;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.river.Station;

/**
 * A made-up lock or traffic centre, which speaks on a simplex channel and owes no ATIS.
 *
 * @param marked an operator marks one of its transmissions
 */
record Lock(String name, Channel channel, Position place, Radio radio, boolean marked) {
    /** The sites whose operator has marked all shore stations within earshot. */
    static final List<Station> ALL_MARKED_AT = List.of(Post.DUESSELDORF, Post.DUISBURG, Post.WESEL);

    static List<Lock> all(long seed) {
        SplittableRandom random = new SplittableRandom(seed + 1).split();
        return List.of(
                of("Harbour", "11", new Position(51.447, 6.762), true, random),
                of("Canal lock", "12", new Position(51.625, 6.640), true, random),
                of("Waal lock", "11", new Position(51.853, 5.820), false, random),
                of("Traffic post", "12", new Position(51.900, 5.455), false, random));
    }

    private static Lock of(String name, String channel, Position place, boolean marked, SplittableRandom random) {
        Aerial aerial = new Aerial(random.nextDouble(10, 25), 30, random.nextDouble(-300, 300), random.nextLong());
        return new Lock(name, Channel.of(channel), place, Radio.lawful(aerial, null, random), marked);
    }
}
