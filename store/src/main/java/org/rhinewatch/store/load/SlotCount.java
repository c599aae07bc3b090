package org.rhinewatch.store.load;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.store.block.BlockFormat;

/**
 * What one station's messages of one type took of a channel. As a correction it may be negative.
 *
 * @param mmsi or {@link #REPEATERS}
 */
public record SlotCount(Channel channel, int mmsi, int messageType, long bursts, long slots) {
    /** Above every MMSI, so that it is sorted last. */
    public static final int REPEATERS = Integer.MAX_VALUE;

    private static final Comparator<SlotCount> ORDER = Comparator.comparing((SlotCount count) -> count.channel.name())
            .thenComparingInt(SlotCount::messageType)
            .thenComparingInt(SlotCount::mmsi);

    public static Stream<SlotCount> of(List<SlotMinute> minutes, long sign) {
        return minutes.stream()
                .flatMap(minute -> minute.users().stream()
                        .map(user -> new SlotCount(
                                minute.channel(),
                                sender(user),
                                user.messageType(),
                                sign * user.bursts(),
                                sign * user.slots())));
    }

    static int sender(SlotMinute.User user) {
        Mmsi mmsi = user.mmsi();
        return mmsi == null ? REPEATERS : BlockFormat.key(mmsi.digits());
    }

    /** One for each channel, message type and station, in that order. Those that cancel out are left out. */
    static List<SlotCount> sum(List<SlotCount> counts) {
        List<SlotCount> sorted = new ArrayList<>(counts);
        sorted.sort(ORDER);
        List<SlotCount> sums = new ArrayList<>();
        for (SlotCount count : sorted) {
            int last = sums.size() - 1;
            if (last >= 0 && ORDER.compare(sums.get(last), count) == 0) {
                SlotCount sum = sums.get(last);
                sums.set(
                        last,
                        new SlotCount(
                                sum.channel,
                                sum.mmsi,
                                sum.messageType,
                                sum.bursts + count.bursts,
                                sum.slots + count.slots));
            } else {
                sums.add(count);
            }
        }
        sums.removeIf(sum -> sum.bursts == 0 && sum.slots == 0);
        return sums;
    }

    public SlotCount as(int otherMmsi, int otherType) {
        return new SlotCount(channel, otherMmsi, otherType, bursts, slots);
    }
}
