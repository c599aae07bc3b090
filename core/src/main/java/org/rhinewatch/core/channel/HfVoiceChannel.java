package org.rhinewatch.core.channel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A duplex telephony channel of Appendix 17, part B, with its carrier frequencies. 821 is the 21st at 8 MHz. */
public record HfVoiceChannel(int number, long coastHz, long shipHz) {
    private static final long STEP_HZ = 3000;

    private static final List<HfVoiceChannel> ALL = Stream.of(
                    series(401, 27, 4357, 4065),
                    series(601, 8, 6501, 6200),
                    series(801, 32, 8719, 8195),
                    series(1201, 41, 13077, 12230),
                    series(1601, 56, 17242, 16360))
            .flatMap(channels -> channels)
            .toList();

    private static Stream<HfVoiceChannel> series(int first, int count, long coastKhz, long shipKhz) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        new HfVoiceChannel(first + i, 1000 * coastKhz + i * STEP_HZ, 1000 * shipKhz + i * STEP_HZ));
    }

    public static Optional<HfVoiceChannel> numbered(int number) {
        return ALL.stream().filter(channel -> channel.number == number).findFirst();
    }

    public static Optional<HfVoiceChannel> at(long carrierHz) {
        return ALL.stream()
                .filter(channel -> channel.coastHz == carrierHz || channel.shipHz == carrierHz)
                .findFirst();
    }
}
