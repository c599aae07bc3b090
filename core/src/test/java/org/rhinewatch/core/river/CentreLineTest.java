package org.rhinewatch.core.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.site.Position;

class CentreLineTest {
    @ParameterizedTest
    @CsvSource({
        "50.0854, 7.7650, Rhine, 546.3",
        "51.852, 5.860, Waal, 884.5",
        "51.975, 5.910, Nederrijn, 883",
        "52.251, 6.152, IJssel, 945"
    })
    void placeLiesAtItsKilometre(double lat, double lon, String waterway, double km) {
        RiverKm found = CentreLine.near(new Position(lat, lon)).orElseThrow();

        assertThat(found.waterway()).isEqualTo(waterway);
        assertThat(found.km()).isCloseTo(km, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"Rhine, 167, 867", "Waal, 869, 976", "Nederrijn, 880, 1030", "IJssel, 880, 995"})
    void eachKilometreIsAboutOneKilometreOnAndIsFoundAgain(String waterway, int first, int last) {
        for (int km = first; km < last; km++) {
            Position here = CentreLine.positionAt(new RiverKm(waterway, km)).orElseThrow();
            Position next = CentreLine.positionAt(new RiverKm(waterway, km + 1)).orElseThrow();

            assertThat(here.distanceKm(next)).as("km %d", km).isBetween(0.4, 1.6);
            assertThat(CentreLine.near(here)).contains(new RiverKm(waterway, km));
        }
    }

    @Test
    void awayFromTheRiverThereIsNoKilometre() {
        assertThat(CentreLine.near(new Position(52.37, 4.9))).isEmpty();
        assertThat(CentreLine.positionAt(new RiverKm("Rhine", 900))).isEmpty();
    }
}
