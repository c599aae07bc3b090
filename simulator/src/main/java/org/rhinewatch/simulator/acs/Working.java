package org.rhinewatch.simulator.acs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.channel.HfVoiceChannel;
import org.rhinewatch.core.identity.Mmsi;

/** A working frequency or pair, as the addressee of the message that names it would tune. */
public record Working(long receiveHz, long transmitHz) {
    static Working simplex(long hertz) {
        return new Working(hertz, hertz);
    }

    Working reversed() {
        return new Working(transmitHz, receiveHz);
    }

    /** What ships have preset (§ 3.5.1). For telephony, these are the frequencies of the report's field trial. */
    static List<Working> betweenShips(HfBand band, Mode mode) {
        if (mode != Mode.J3E) {
            long firstHz = switch (band) {
                case MHZ_2 -> 2_142_000;
                case MHZ_4 -> 4_202_500;
                case MHZ_6 -> 6_300_500;
                case MHZ_8 -> 8_396_500;
                case MHZ_12 -> 12_560_000;
                case MHZ_16 -> 16_785_000;
            };
            return LongStream.range(0, 3)
                    .mapToObj(i -> simplex(firstHz + 500 * i))
                    .toList();
        }
        LongStream carriers = switch (band) {
            case MHZ_2 -> LongStream.of(2_065_000, 2_079_000, 2_082_500);
            case MHZ_4 -> LongStream.of(4_146_000, 4_149_000);
            case MHZ_6 -> LongStream.of(6_224_000, 6_227_000, 6_230_000);
            case MHZ_8 -> LongStream.of(8_294_000, 8_297_000);
            case MHZ_12 -> LongStream.of(12_353_000, 12_356_000, 12_362_000);
            case MHZ_16 -> LongStream.of(16_528_000, 16_531_000, 16_534_000);
        };
        return carriers.mapToObj(Working::simplex).toList();
    }

    /** What a coast station offers a ship: for telephony, duplex channels that are even or odd as her MMSI (§ 3.5.4). */
    static List<Working> withCoast(HfBand band, Mode mode, Mmsi ship) {
        if (mode != Mode.J3E) {
            return betweenShips(band, mode);
        }
        return IntStream.rangeClosed(1, 4)
                .filter(channel -> channel % 2 == Long.parseLong(ship.digits()) % 2)
                .mapToObj(channel -> duplex(band, channel))
                .toList();
    }

    private static Working duplex(HfBand band, int channel) {
        if (band == HfBand.MHZ_2) {
            return new Working(1_632_000 + 3000L * channel, 2_057_000 + 3000L * channel);
        }
        HfVoiceChannel pair =
                HfVoiceChannel.numbered(100 * band.mhz() + channel).orElseThrow();
        return new Working(pair.coastHz(), pair.shipHz());
    }
}
