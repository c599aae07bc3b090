package org.rhinewatch.core.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;

class SlotMinuteTest {
    @Test
    void minuteWithSixtyThousandStationsFitsARecordAndComesBackWhole() {
        SplittableRandom random = new SplittableRandom(1);
        List<Mmsi> stations = random.longs(0, 1 << 30)
                .distinct()
                .limit(60_000)
                .mapToObj(Mmsi::of)
                .toList();
        SlotMinute minute = minute(
                stations.stream()
                        .map(mmsi -> new SlotMinute.User(mmsi, random.nextInt(1, 28), 1, 1))
                        .toList(),
                stations.stream()
                        .sorted()
                        .map(mmsi -> new SlotMap.Owner(mmsi, List.of(random.nextInt(2250))))
                        .toList());

        byte[] record = Json.bytes(minute);

        assertThat(record.length).isLessThan(1_000_000);
        assertThat(Json.read(record, Result.class)).isEqualTo(minute);
    }

    @Test
    void resultOfTheFirstReleaseIsStillRead() {
        String old = """
                {"result":"slots","site":"kaub","channel":"AIS1","minute":"2026-05-01T08:00:00Z","time_guessed":false,"observations":3,
                 "users":[{"mmsi":"002110000","message_type":5,"bursts":1,"slots":2},{"mmsi":null,"message_type":1,"bursts":1,"slots":1}],
                 "map":{"states":"dd.g","owners":[{"mmsi":"002110000","slots":[0,1]}]}}""";
        Mmsi shore = new Mmsi("002110000");
        SlotMinute minute = minute(
                List.of(new SlotMinute.User(shore, 5, 1, 2), new SlotMinute.User(null, 1, 1, 1)),
                List.of(new SlotMap.Owner(shore, List.of(0, 1))));

        assertThat(Json.read(old.getBytes(UTF_8), Result.class)).isEqualTo(minute);
        assertThat(Json.read(Json.bytes(minute), Result.class)).isEqualTo(minute);
    }

    private static SlotMinute minute(List<SlotMinute.User> users, List<SlotMap.Owner> owners) {
        return new SlotMinute(
                new SiteId("kaub"),
                Channel.AIS1,
                Instant.parse("2026-05-01T08:00:00Z"),
                false,
                3,
                users,
                new SlotMap("dd.g", owners));
    }
}
