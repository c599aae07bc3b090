package org.rhinewatch.core.nmea;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.testing.SharedData;

class SlotNumberingTest {
    private final SlotNumbering numbering = new SlotNumbering();

    private static AisMessage stating(int timeout, int value) {
        return new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi("211000000"))
                .put(PositionReport.COMMUNICATION_STATE, new CommunicationState.Sotdma(0, timeout, value).raw())
                .build();
    }

    private Integer slotOf(AisMessage message, double stampedSlot, int uncertaintyMs, String station) {
        return numbering.slotOf(
                message,
                new Stamp(Instant.EPOCH.plusMillis(Math.round(stampedSlot * 1000 / 37.5)), uncertaintyMs, false),
                station);
    }

    private void teach(String station, double... lags) {
        Arrays.stream(lags).forEach(lag -> slotOf(stating(2, 100), 100 + lag, 100, station));
    }

    @Test
    void eachStationsLagIsLearntFromStatedNumbers() {
        assertThat(slotOf(stating(3, 0), 501.4, 100, "a")).isNull();
        teach("a", 1.4, 1.3, 1.5, 1.4, 1.6);
        teach("b", -2.1, -2.2, -2.2, -2.1, -2.3);
        assertThat(slotOf(stating(3, 0), 501.4, 100, "a")).isEqualTo(500);
        assertThat(slotOf(stating(3, 0), 2249, 100, "b")).isEqualTo(1);
        assertThat(slotOf(new MessageBuilder(5, VoyageData.LAYOUT, new Mmsi("211000000")).build(), 502.4, 100, "a"))
                .isEqualTo(500);
    }

    @Test
    void unsteadyOrCoarseStampsGiveNoNumber() {
        teach("jittery", 1, 9, 4, 1, 27);
        teach("coarse", 1, 1, 1, 1, 1);
        assertThat(slotOf(stating(3, 0), 501, 100, "jittery")).isNull();
        assertThat(slotOf(stating(2, 500), 501, 1000, "coarse")).isNull();
    }

    /** An independent witness: an ITDMA burst says how many slots later the station's next one comes. */
    @Test
    void numbersOfARealNetworkFitWhatItsShipsAnnounced() throws IOException {
        List<LoggedMessage> messages = new ArrayList<>();
        NmeaReader reader = new NmeaReader(messages::add, bad -> {});
        Files.readAllLines(SharedData.file("nmea/aislib-stream_example.txt"), ISO_8859_1)
                .forEach(reader::accept);
        Map<String, Integer> announced = new HashMap<>();
        List<Integer> errors = new ArrayList<>();
        for (LoggedMessage logged :
                messages.stream().filter(message -> message.slot() != null).toList()) {
            String sender = logged.message().mmsi() + " " + logged.channel();
            Integer expected = announced.remove(sender);
            if (expected != null && Math.abs(expected - logged.slot()) < 10) {
                errors.add(logged.slot() - expected);
            }
            if (logged.message().communicationState().orElse(null) instanceof CommunicationState.Itdma state
                    && state.slotIncrement() > 10) {
                announced.put(sender, (logged.slot() + state.slotIncrement()) % 2250);
            }
        }
        assertThat(messages.get(3).station()).isEqualTo("2190064");
        assertThat(messages.stream().filter(message -> message.slot() != null).count())
                .isGreaterThan(1_500);
        assertThat(errors).hasSizeGreaterThanOrEqualTo(5);
        assertThat(Collections.frequency(errors, 0)).as("%s", errors).isGreaterThanOrEqualTo(errors.size() * 4 / 5);
    }
}
