package org.rhinewatch.simulator.river;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.nmea.AisSentences;

/** The lines that a station's AIS receiver writes, each after its Unix time in milliseconds. */
public record AisLog(River river, Station station) {
    private static final int POSITION_EVERY_S = 10;
    private static final int STATIC_EVERY_S = 360;

    /** For one second of the scenario. In the first, every ship says who and where she is. */
    public List<String> linesOf(long second) {
        List<String> lines = new ArrayList<>();
        List<Ship> ships = river.ships();
        for (int i = 0; i < ships.size(); i++) {
            Ship ship = ships.get(i);
            Instant time = river.start().plusSeconds(second).plusMillis(1000L * i / ships.size());
            List<AisMessage> messages = new ArrayList<>();
            if (second == 0 || (second + i) % POSITION_EVERY_S == 0) {
                messages.add(ship.positionReport(time));
            }
            if (second % STATIC_EVERY_S == 0) {
                messages.addAll(List.of(ship.voyageData(), ship.inlandData()));
            }
            if (!messages.isEmpty()
                    && station.cnDb(ship.voyage().at(time).position()).isPresent()) {
                Channel channel = (second / POSITION_EVERY_S + i) % 2 == 0 ? Channel.AIS1 : Channel.AIS2;
                for (AisMessage message : messages) {
                    AisSentences.write(message, channel, i)
                            .forEach(line -> lines.add(time.toEpochMilli() + " " + line));
                }
            }
        }
        return lines;
    }
}
