package org.rhinewatch.core.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;

/**
 * A carrier that one site always hears on a channel, from its own receiver or from something nearby.
 *
 * @param offsetHz null where the receiver cannot measure it
 */
public record Spur(
        String id,
        String name,
        SiteId site,
        Channel channel,
        double levelDbfs,
        @Nullable Double offsetHz) {
    /** Wider than for a shore station, since no crystal need hold it. A far stronger carrier is still an alert. */
    private static final double SAME_LEVEL_DB = 6;

    private static final double SAME_OFFSET_HZ = 1_500;

    public Spur {
        RuleBook.checkLabels(id, name);
        Json.required(site, "site");
        Json.required(channel, "channel");
    }

    /** @param frames the evidence of a {@code stuck-transmitter} alert */
    public static Spur of(String id, String name, List<Frame> frames) {
        if (frames.stream().map(Frame::site).distinct().count() > 1) {
            throw new IllegalArgumentException("several sites heard that carrier, so it is no spur of one");
        }
        for (Frame frame : frames) {
            Reception heard = frame.reception();
            if (heard.channel() != null && heard.levelDbfs() != null) {
                return new Spur(id, name, frame.site(), heard.channel(), heard.levelDbfs(), heard.offsetHz());
            }
        }
        throw new IllegalArgumentException("no stored frame gives that carrier's level");
    }

    boolean sounds(@Nullable Double level, @Nullable Double offset) {
        return level != null
                && Math.abs(level - levelDbfs) <= SAME_LEVEL_DB
                && (offset == null || offsetHz == null || Math.abs(offset - offsetHz) <= SAME_OFFSET_HZ);
    }
}
