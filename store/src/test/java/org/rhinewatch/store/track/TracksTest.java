package org.rhinewatch.store.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.testing.FrameText.at;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.site.Coverages;
import org.rhinewatch.store.traffic.Vessels;

class TracksTest extends OnEachEngine {
    @Test
    void trackIsTheFirstPositionOfEachMinuteInAnyOrderOfArrival() {
        add(position("kaub", 130, SHIP, 50.3, 7.7), position("kaub", 3_601, SHIP, -33.9, -70.1));
        add(position("kaub", 30, SHIP, 50.2, 7.7));
        add(position("bingen", 10.5, SHIP, 50.1234567, 7.7), position("kaub", 20, OTHER, 51, 7));
        add(position("kaub", 30, SHIP, 50.2, 7.7), position("kaub", 200, SHIP, 50.4, 7.7));

        assertThat(the(Vessels.class).track(SHIP, null, null))
                .containsExactly(
                        new Vessels.Point(at(10.5), 50.1234567, 7.7), new Vessels.Point(at(130), 50.3, 7.7),
                        new Vessels.Point(at(200), 50.4, 7.7), new Vessels.Point(at(3_601), -33.9, -70.1));
        assertThat(the(Vessels.class).track(SHIP, at(60), at(180)))
                .extracting(Vessels.Point::time)
                .containsExactly(at(130));
        assertThat(the(Vessels.class).storedWithin(Duration.ofMinutes(1)))
                .extracting(Vessels.Vessel::time)
                .containsExactlyInAnyOrder(at(3_601), at(20));
        assertThat(count("track")).isEqualTo(3);
    }

    @Test
    void longTrackIsItsLastFiveThousandPoints() {
        the(Database.class)
                .inTransaction(sql -> Tracks.add(
                        sql,
                        IntStream.range(0, 6_000)
                                .mapToObj(minute -> Fix.of(SHIP, at(60.0 * minute), 50, 7, null))
                                .toList()));

        assertThat(the(Vessels.class).track(SHIP, null, at(60 * 5_941)))
                .hasSize(5_000)
                .extracting(Vessels.Point::time)
                .startsWith(at(60 * 941))
                .endsWith(at(60 * 5_940));
    }

    @Test
    void replayGivesTheLastPositionWithTheWayMadeSinceTheOneBefore() {
        add(
                position("kaub", 3_570, SHIP, 50, 7),
                position("kaub", 3_630, SHIP, 49.9983333, 7),
                position("kaub", 3_700, SHIP, 51, 7),
                position(100, OTHER));

        assertThat(the(Vessels.class).at(at(3_650))).singleElement().satisfies(ship -> {
            assertThat(ship.time()).isEqualTo(at(3_630));
            assertThat(ship.speedKn()).isCloseTo(6, within(0.01));
            assertThat(ship.courseDeg()).isEqualTo(180);
        });
    }

    @Test
    void coverageIsTheFarthestShipThatAnotherConfirms() {
        declareKaub();
        add(
                position("kaub", 0, SHIP, 50.185, 7.77),
                position("kaub", 70, OTHER, 50.165, 7.77),
                position("kaub", 80, new Mmsi("211000003"), 52, 7.77));

        beforeAndAfterMerging(() -> assertThat(the(Coverages.class).of(KAUB, null, null))
                .containsExactly(new Coverages.Sector(KAUB, 0, 15, 11.1, 1)));
    }
}
