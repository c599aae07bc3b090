package org.rhinewatch.store.site;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Locale;
import org.rhinewatch.core.site.Site;

@Entity
@Table(name = "site")
class SiteEntity {
    @Id
    String id;

    String name;
    double lat;
    double lon;
    String zone;
    double rangeKm;
    boolean simulated;
    boolean published;

    void declare(Site site) {
        id = site.id().text();
        name = site.name();
        lat = site.lat();
        lon = site.lon();
        zone = site.zone().name().toLowerCase(Locale.ROOT);
        rangeKm = site.rangeKm();
        simulated = site.simulated();
        published = false;
    }
}
