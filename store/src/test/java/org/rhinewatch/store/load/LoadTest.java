package org.rhinewatch.store.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.store.Samples.load;
import static org.rhinewatch.store.Samples.slots;
import static org.rhinewatch.testing.FrameText.at;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.statistics.LoadSummaries;

class LoadTest extends OnEachEngine {
    @Test
    void everyStepSumsItsMinutesWhateverTheirOrderOrRepetition() {
        List<LoadMinute> minutes = new ArrayList<>();
        for (int minute = 0; minute < 80; minute += 2) {
            minutes.addAll(List.of(load(minute, 50, 1), load(minute, minute / 8.0, 2), load(minute, minute / 8.0, 2)));
        }
        Collections.shuffle(minutes, new Random(1));
        for (int first = 0; first < minutes.size(); first += 8) {
            write(minutes.subList(first, first + 8).toArray(Result[]::new));
        }

        assertThat(busyS(at(120), at(420), 1)).containsExactly(0.25, null, 0.5, null, 0.75);
        assertThat(busyS(null, null, 15)).containsExactly(7.0, 19.25, 37.0, 45.5, 67.0, 19.25);
        assertThat(busyS(null, null, 60)).containsExactly(108.75, 86.25);
        assertThat(busyS(null, null, 1_440)).containsExactly(195.0);
        assertThat(busyS(at(180), at(4_620), 1_440)).containsExactly(185.0);
        assertThat(the(LoadSummaries.class).byChannel(ALL, List.of(KAUB), null))
                .extracting(LoadSummaries.ChannelLoad::load)
                .containsExactly(0.08125);
        assertThat(count("load_quarter WHERE NOT summed")).isOne();
    }

    @Test
    void minuteWithAGuessedTimeNeverReplacesAKnownOne() {
        LoadMinute.SlotCounts counts = new LoadMinute.SlotCounts(10, 2, 3, 4, 5, true, 6);
        write(new LoadMinute(KAUB, Channel.AIS1, at(0), false, 60, 15, null, 1, counts));
        write(new LoadMinute(KAUB, Channel.AIS1, at(0), true, 60, 30, null, 9, null));

        assertThat(the(Loads.class).list(ALL, null, Duration.ofHours(1)).items())
                .containsExactly(new LoadStep(
                        at(0), KAUB, Channel.AIS1, 60, 15.0, 0.25, null, false, 10L, 2L, 3L, 4L, 5L, 0.5, true, 6));
    }

    @Test
    void slotUsersCountEachMinutesFullestResultOnce() {
        write(slots(0, SHIP), slots(61, SHIP, OTHER));
        merge();
        write(slots(0, OTHER, null), slots(61, SHIP), slots(1_500, OTHER));
        write(slots(0, OTHER, null));

        beforeAndAfterMerging(() -> {
            assertThat(users(null, null))
                    .containsExactly(tuple(OTHER, 3L, 0.6), tuple(SHIP, 1L, 0.2), tuple(null, 1L, 0.2));
            assertThat(users(at(0), at(3_600))).containsExactly(tuple(OTHER, 1L, 0.5), tuple(null, 1L, 0.5));
            assertThat(users(at(60), at(3_720))).containsExactly(tuple(SHIP, 1L, 0.5), tuple(OTHER, 1L, 0.5));
            assertThat(the(SlotUsers.class).totals(ALL, 1))
                    .containsExactly(new SlotUsers.Total(KAUB, Channel.AIS1, 2, 5, 5));
            assertThat(the(SlotUsers.class).totals(ALL, 27)).isEmpty();
        });
    }

    @Test
    void minuteWithSixtyThousandStationsIsCountedRight() {
        write(slots(
                0,
                IntStream.range(0, 60_000)
                        .mapToObj(number -> Mmsi.of(200_000_000L + 7_919L * number))
                        .toArray(Mmsi[]::new)));

        beforeAndAfterMerging(() -> assertThat(the(SlotUsers.class).totals(ALL, 1))
                .containsExactly(new SlotUsers.Total(KAUB, Channel.AIS1, 60_000, 60_000, 60_000)));
    }

    @Test
    void slotMapIsThatOfTheMinuteOrTheLastBefore() {
        write(slots(0, SHIP, OTHER), slots(5, OTHER));

        beforeAndAfterMerging(() -> {
            SlotMaps maps = the(SlotMaps.class);
            assertThat(maps.at(KAUB, Channel.AIS1, at(299)).orElseThrow().owners())
                    .isEqualTo(slots(0, SHIP, OTHER).map().owners());
            assertThat(maps.at(KAUB, Channel.AIS1, null).orElseThrow().states())
                    .as("the fuller of the last two")
                    .isEqualTo("dd");
            assertThat(maps.at(KAUB, Channel.AIS2, null)).isEmpty();
            String next = maps.list(Selection.first(1), null).next();
            assertThat(maps.list(ALL.page(1, Cursor.decode(next)), null).items())
                    .extracting(SlotMaps.StoredSlotMap::time)
                    .containsExactly(at(300));
        });
    }

    private List<Double> busyS(Instant from, Instant to, int stepMin) {
        return the(Loads.class)
                .list(new Selection(from, to, KAUB, 100, null), null, Duration.ofMinutes(stepMin))
                .items()
                .stream()
                .map(LoadStep::busyS)
                .toList();
    }

    private List<Tuple> users(Instant from, Instant to) {
        return the(SlotUsers.class)
                .list(new Selection(from, to, null, 100, null), null, SlotUsers.By.STATION)
                .items()
                .stream()
                .map(use -> tuple(use.mmsi(), use.bursts(), use.share()))
                .toList();
    }
}
