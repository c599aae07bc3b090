package org.rhinewatch.store.lead;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.rule.Regime;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;

class RadioTest {
    private static final List<Site> SITES = List.of(site("kaub", 50.085), site("bingen", 49.97));

    private static Site site(String id, double lat) {
        return new Site(new SiteId(id), id, lat, 7.8, Zone.INLAND, Site.DEFAULT_RANGE_KM, false);
    }

    private static Radio heard(Radio radio, int minute, double levelDbfs) {
        return radio.add(new Scene(
                Instant.EPOCH.plusSeconds(60L * minute),
                List.of(new Scene.Listener(SITES.get(0).id(), true, levelDbfs, 200.0, false)),
                List.of()));
    }

    private static Radio radio() {
        return new Radio(new Radios(List.of()), Regime.of(SITES, RuleBook.STANDARD));
    }

    @Test
    void passingShipDoesNotJoinALockThatHasHerOffset() {
        Radio lock = heard(heard(heard(radio(), 0, -40), 30, -41), 60, -40);
        assertThat(lock.likeness(heard(radio(), 70, -41))).isGreaterThan(2);
        assertThat(lock.likeness(heard(radio(), 70, -55))).isNegative();
    }

    @Test
    void shipWithoutAisStaysOneRadioAsHerLevelChanges() {
        Radio ship = heard(heard(heard(radio(), 0, -60), 30, -50), 60, -40);
        assertThat(ship.likeness(heard(radio(), 70, -55))).isGreaterThan(2);
    }
}
