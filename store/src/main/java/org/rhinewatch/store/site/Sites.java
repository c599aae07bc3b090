package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Entities;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Reads and writes sites. */
@Singleton
public class Sites {
    private final Entities entities;

    private final SiteList declared;

    Sites(Entities entities, SiteList declared) {
        this.declared = declared;
        this.entities = entities;
    }

    public void declare(Site site) {
        SiteEntity entity = new SiteEntity();
        entity.declare(site);
        entities.inTransaction(session -> session.merge(entity));
    }

    public Optional<Site> find(SiteId id) {
        return declared.all().stream().filter(site -> site.id().equals(id)).findFirst();
    }

    public Page<Site> list(Selection selection) {
        Cursor after = selection.after();
        List<Site> sites = declared.all().stream()
                .filter(site -> selection.site() == null || site.id().equals(selection.site()))
                .filter(site -> after == null || site.id().text().compareTo(after.id()) > 0)
                .toList();
        return Page.of(sites, selection.limit(), site -> Cursor.after(site.id().text()));
    }
}
