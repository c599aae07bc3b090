package org.rhinewatch.simulator.river;

import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.simulator.tdma.Sending;

/** The lines that an AIS receiver which misses nothing would write, each after its Unix time in milliseconds. */
public final class AisLog {
    private AisLog() {}

    public static List<String> lines(Station station, List<Sending> sendings) {
        return sendings.stream()
                .filter(sending -> station.cnDb(sending.from()).isPresent())
                .flatMap(AisLog::lines)
                .toList();
    }

    /** The time is rounded up, so that it lies in the slot. */
    private static Stream<String> lines(Sending sending) {
        return sending.body() instanceof Ais ais
                ? ais.nmea().stream().map(line -> (sending.time().toEpochMilli() + 1) + " " + line)
                : Stream.empty();
    }
}
