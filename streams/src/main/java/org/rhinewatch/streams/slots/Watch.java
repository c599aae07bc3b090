package org.rhinewatch.streams.slots;

import static java.time.temporal.ChronoUnit.MINUTES;

import java.time.Instant;
import java.util.Map;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.streams.load.Stretch;

/**
 * What one receiver measured in one minute.
 *
 * @param slots one letter of {@link Occupancy} for each slot from the first on; empty where the frame had none
 */
record Watch(Stretch stretch, int firstSlot, String slots) {

    /** By minute, since a clock that is a little out lets a frame's slots run into the next. */
    static Map<Instant, Watch> of(Frame frame, Occupancy occupancy) {
        Instant minute = frame.time().truncatedTo(MINUTES);
        Stretch stretch = Stretch.of(frame, occupancy, minute);
        String slots = occupancy.slots();
        Integer first = occupancy.firstSlot();
        if (slots == null || first == null) {
            return Map.of(minute, new Watch(stretch, 0, ""));
        }
        minute = Slots.minute(Slots.indexNear(frame.time(), first));
        int room = Slots.PER_MINUTE - first;
        return slots.length() <= room
                ? Map.of(minute, new Watch(stretch, first, slots))
                : Map.of(
                        minute,
                        new Watch(stretch, first, slots.substring(0, room)),
                        minute.plus(1, MINUTES),
                        new Watch(stretch, 0, slots.substring(room)));
    }
}
