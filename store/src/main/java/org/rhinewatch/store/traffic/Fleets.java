package org.rhinewatch.store.traffic;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.access.Changes;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** The list of all vessels, heard or registered, and the fleets that people pick from it. */
@Singleton
public class Fleets {
    private static final String VESSELS = """
            SELECT coalesce(heard.station, listed.mmsi) AS mmsi, listed.name, listed.callsign, listed.eni, listed.owner, heard.last AS last_heard,
                   (details ->> 'ship_type')::int AS ship_type, coalesce(violations, 0) AS violations
            FROM (SELECT station COLLATE "default", max(last) AS last FROM vessel_link WHERE kind = 'mmsi' AND station ~ '^[2-7]\\d{8}$' GROUP BY 1) heard
            FULL JOIN (SELECT DISTINCT ON (coalesce(mmsi, id)) * FROM register_entry WHERE (valid_to < current_date) IS NOT TRUE
                       ORDER BY coalesce(mmsi, id), valid_from DESC NULLS LAST) listed ON listed.mmsi = heard.station
            LEFT JOIN ship_detail ON ship_detail.mmsi = heard.station AND NOT inland
            LEFT JOIN (SELECT vessel_mmsi, count(*) AS violations FROM listed_finding
                       WHERE subject LIKE 'mmsi-%' AND kind = 'violation' AND status IN ('open', 'confirmed')
                         AND NOT is_anothers(vessel_mmsi, until) GROUP BY 1) found
                   ON vessel_mmsi = coalesce(heard.station, listed.mmsi)""";

    private final Database database;

    Fleets(Database database) {
        this.database = database;
    }

    /**
     * @param typeDecade the first digit of the ship types of ITU-R M.1371
     * @param owner a part of the owner's name
     */
    public record Filter(
            @Nullable Country flag,
            @Nullable Integer typeDecade,
            @Nullable String fleet,
            @Nullable String owner,
            @Nullable Instant heardSince,
            @Nullable Boolean compliant) {
        Where where() {
            return new Where()
                    .and("left(mmsi, 3) = ANY (?)", flag == null ? null : flag.mids())
                    .and("ship_type / 10 = ?", typeDecade)
                    .and("mmsi IN (SELECT mmsi FROM fleet_member WHERE fleet = ?)", fleet)
                    .and("strpos(lower(owner), lower(?)) > 0", owner)
                    .and("last_heard >= ?", heardSince)
                    .and("(violations = 0) = ?", compliant);
        }
    }

    /** @param violations those that stand */
    public record Listed(
            @Nullable Mmsi mmsi,
            @Nullable String name,
            @Nullable String callsign,
            @Nullable String eni,
            @Nullable String owner,
            @Nullable Integer shipType,
            @Nullable Instant lastHeard,
            int violations) {
        public Listed withoutOwner() {
            return new Listed(mmsi, name, callsign, eni, null, shipType, lastHeard, violations);
        }
    }

    private record Member(Mmsi mmsi) {}

    private record Name(String name) {}

    /** The latest heard first. */
    public Page<Listed> list(Selection selection, Filter filter) {
        Where where = filter.where();
        return Page.counted(
                database.list(
                        Listed.class,
                        """
                SELECT mmsi, coalesce(name, link_at(mmsi, 'name', now())) AS name,
                       coalesce(callsign, link_at(mmsi, 'callsign', now())) AS callsign,
                       coalesce(eni, link_at(mmsi, 'eni', now())) AS eni, owner, ship_type, last_heard, violations
                FROM (SELECT * FROM (""" + VESSELS + ") vessels" + where + "ORDER BY last_heard DESC NULLS LAST, mmsi, name"
                                + selection.offsetClause() + ") page",
                        where.parameters()),
                selection);
    }

    public Set<Mmsi> members(Filter filter) {
        Where where = filter.where().and("mmsi IS NOT NULL");
        return database
                .list(Member.class, "SELECT mmsi FROM (" + VESSELS + ") vessels" + where, where.parameters())
                .stream()
                .map(Member::mmsi)
                .collect(Collectors.toSet());
    }

    public List<String> names() {
        return database.list(Name.class, "SELECT DISTINCT fleet AS name FROM fleet_member ORDER BY 1").stream()
                .map(Name::name)
                .toList();
    }

    public List<Country> flags() {
        return database
                .list(
                        Name.class,
                        "SELECT left(station, 3) AS name FROM vessel_site UNION SELECT left(mmsi, 3) COLLATE \"C\" FROM register_entry WHERE mmsi IS NOT NULL")
                .stream()
                .flatMap(mid -> Country.ofMid(mid.name).stream())
                .distinct()
                .toList();
    }

    public void add(String fleet, Collection<Mmsi> vessels) {
        database.compute(sql -> sql.changed(
                        Member.class,
                        "INSERT INTO fleet_member SELECT ?, unnest(?) ON CONFLICT DO NOTHING RETURNING mmsi",
                        fleet,
                        vessels))
                .forEach(member -> Changes.note("member-of-fleet", fleet, null, member));
    }

    public void remove(String fleet, Collection<Mmsi> vessels) {
        database.compute(sql -> sql.changed(
                        Member.class,
                        "DELETE FROM fleet_member WHERE fleet = ? AND mmsi = ANY (?) RETURNING mmsi",
                        fleet,
                        vessels))
                .forEach(member -> Changes.note("member-of-fleet", fleet, member, null));
    }
}
