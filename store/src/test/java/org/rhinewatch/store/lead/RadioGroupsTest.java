package org.rhinewatch.store.lead;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;

class RadioGroupsTest {
    private static final List<Site> SITES = IntStream.range(0, 6)
            .mapToObj(i -> new Site(
                    new SiteId("site-" + i), "Site " + i, 50 + 0.1 * i, 7.8, Zone.INLAND, Site.DEFAULT_RANGE_KM, false))
            .toList();

    /** At each site three lawful ships have shown that the tuner is true, and that speech is as loud as AIS. */
    private static final Radios KNOWN = new Radios(SITES.stream()
            .flatMap(site -> IntStream.range(900, 903)
                    .mapToObj(ship -> new Radios.Heard(site.id(), mmsi(ship), List.of(), -90.0, 0.0, 0.0)))
            .toList());

    private static final Regime REGIME = Regime.of(SITES, RuleBook.STANDARD);
    private static final double OFFSET_HZ = 200;

    private final List<RadioGroups.Nameless> sent = new ArrayList<>();

    private static Mmsi mmsi(int ship) {
        return new Mmsi(Integer.toString(211_000_000 + ship));
    }

    private static Scene.Ship ship(int ship, double aisDb) {
        return new Scene.Ship(mmsi(ship), List.of(new Scene.Path(5, true, aisDb)));
    }

    private void speech(int hour, int site, double levelDbfs, Scene.Ship... about) {
        Scene scene = new Scene(
                Instant.EPOCH.plusSeconds(3600L * hour),
                List.of(new Scene.Listener(SITES.get(site).id(), true, levelDbfs, OFFSET_HZ, true)),
                List.of(about));
        sent.add(new RadioGroups.Nameless(new Radio(KNOWN, REGIME).add(scene), null, null));
    }

    private static Mmsi first(RadioGroups.Sorted sorted) {
        return sorted.candidates().get(0).mmsi();
    }

    @Test
    void twoRadiosWithOneOffsetAreTwoCasesAndEachNamesItsOwnShip() {
        for (int leg = 0; leg < SITES.size(); leg++) {
            speech(2 * leg, leg, -50, ship(1, -52), ship(10 + leg, -50), ship(20 + leg, -70));
            speech(2 * leg + 1, SITES.size() - 1 - leg, -60, ship(2, -58), ship(30 + leg, -60), ship(40 + leg, -40));
        }
        List<RadioGroups.Sorted> sorted = RadioGroups.of(sent, KNOWN, REGIME);
        for (int i = 0; i < sorted.size(); i++) {
            assertThat(first(sorted.get(i))).isEqualTo(mmsi(1 + i % 2));
            assertThat(sorted.get(i).radio()).isSameAs(sorted.get(i % 2).radio());
        }
        assertThat(sorted.get(0).radio()).isNotSameAs(sorted.get(1).radio());
    }

    @Test
    void radioAtFullPowerIsNotBlamedOnTheShipsThatAreAsLoud() {
        for (int leg = 0; leg < SITES.size(); leg++) {
            double levelDbfs = -35 - 5 * leg;
            speech(
                    2 * leg,
                    leg,
                    levelDbfs,
                    ship(1, levelDbfs - 15),
                    ship(10 + leg, levelDbfs),
                    ship(2, leg % 2 == 0 ? levelDbfs + 8 : levelDbfs - 8));
        }
        assertThat(RadioGroups.of(sent, KNOWN, REGIME))
                .extracting(RadioGroupsTest::first)
                .containsOnly(mmsi(1));
    }
}
