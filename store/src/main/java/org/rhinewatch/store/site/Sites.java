package org.rhinewatch.store.site;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.access.Changes;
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

    /** One at a time, or two that add the same site would collide. */
    public synchronized void declare(Site site) {
        SiteEntity entity = new SiteEntity();
        entity.declare(site);
        Site before = find(site.id()).orElse(null);
        entities.inTransaction(session -> session.merge(entity));
        Changes.note("site", site.id(), before, site);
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
