package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.site.Sites;
import org.rhinewatch.web.api.SiteDeclaration;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Labels;

/** Declares a site or changes it. */
@Singleton
public class SiteForm {
    private final Sites sites;
    private final SiteList declared;

    SiteForm(Sites sites, SiteList declared) {
        this.sites = sites;
        this.declared = declared;
    }

    Component of(@Nullable Site old) {
        Fields fields = old == null
                ? Fields.blank().filled("range_km", 30)
                : Fields.blank()
                        .filled("name", old.name())
                        .filled("lat", old.lat())
                        .filled("lon", old.lon())
                        .filled("zone", old.zone().name())
                        .filled("range_km", Setting.plain(old.rangeKm()));
        return Form.slow(
                values -> "Saved site " + values.text("name"),
                values -> {
                    String name = values.text("name", "");
                    SiteId id = old != null
                            ? old.id()
                            : Ids.free(
                                    name,
                                    declared.all().stream()
                                            .map(site -> site.id().text())
                                            .toList(),
                                    SiteId::new);
                    Site site = new SiteDeclaration(
                                    name,
                                    values.number("lat"),
                                    values.number("lon"),
                                    values.text("zone"),
                                    values.number("range_km"),
                                    old != null && old.simulated())
                            .toSite(id);
                    return () -> {
                        sites.declare(site);
                        return id;
                    };
                },
                id -> UI.getCurrent()
                        .navigate(
                                "sites/" + id,
                                QueryParameters.of(
                                        "saved", String.valueOf(Instant.now().getEpochSecond()))),
                fields.required("name", t("Name")),
                fields.number("lat", t("Latitude")),
                fields.number("lon", t("Longitude")),
                fields.choice("zone", t("Zone"), null, Zone.class, Labels::of),
                fields.number("range_km", t("Range (km)")),
                Fields.submit(t("Save")));
    }
}
