package org.rhinewatch.store.identity;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Finds vessels by any identifier or name. */
@Singleton
public class Identities {
    /**
     * The vessel that a register row belongs to. A row that has run out stands alone, since its MMSI or call sign may
     * be another ship's by now; a row without an MMSI joins the one ship whose AIS sends its call sign.
     */
    private static final String VESSEL_OF_ENTRY = """
            CASE WHEN entry.valid_to < current_date THEN entry.id ELSE coalesce(entry.mmsi, (
                SELECT min(mmsi) FROM vessel_link WHERE search_key = entry.callsign AND kind = 'callsign'
                HAVING count(DISTINCT mmsi) = 1), entry.id) END""";

    // Rank 0 is a whole identifier, 1 the start of one, 2 a part. A part of a derived code would match half the fleet.
    private static final String SEARCH = """
            WITH sought (key, padded, since, until, site) AS NOT MATERIALIZED (
                VALUES (?::text, ?::text[], ?::timestamptz, ?::timestamptz, ?::text)),
            match (vessel, rank) AS (
                SELECT mmsi, CASE WHEN search_key = ANY (padded) THEN 0 WHEN starts_with(search_key, key) THEN 1 ELSE 2 END
                FROM vessel_link, sought
                WHERE (search_key = ANY (padded) OR kind <> 'atis' AND strpos(search_key, key) > 0)
                  AND (last < since OR first >= until) IS NOT TRUE
                UNION ALL
                SELECT VESSEL_OF_ENTRY, CASE WHEN string_to_array(search_keys, ' ') && padded THEN 0
                                             WHEN strpos(search_keys, ' ' || key) > 0 THEN 1 ELSE 2 END
                FROM register_entry entry, sought
                WHERE strpos(search_keys, key) > 0 AND (valid_to + 1 <= since OR valid_from >= until) IS NOT TRUE),
            page AS (
                SELECT vessel, min(rank) AS rank FROM match, sought
                WHERE sought.site IS NULL OR (vessel, sought.site) IN (SELECT mmsi, site FROM vessel_site)
                GROUP BY vessel ORDER BY 2, length(vessel), vessel OFFSET ? LIMIT ?)
            SELECT
                (SELECT coalesce(json_agg(link), '[]') FROM vessel_link link WHERE mmsi = vessel) AS ais_links,
                (SELECT coalesce(json_agg(json_build_object('row', entry, 'owner', owner, 'address', address)
                                          ORDER BY valid_from DESC NULLS LAST, id), '[]')
                 FROM register_entry entry
                 WHERE (id = vessel OR mmsi = vessel
                        OR callsign = ANY (ARRAY (SELECT search_key FROM vessel_link WHERE mmsi = vessel AND kind = 'callsign')))
                   AND VESSEL_OF_ENTRY = vessel) AS entries,
                ARRAY (SELECT value FROM vessel_link WHERE mmsi = vessel AND kind = 'atis' AND EXISTS (
                    SELECT FROM attribution WHERE code = value COLLATE "default"
                      AND holders @> jsonb_build_array(jsonb_build_object('mmsi', vessel)))) AS heard_codes,
                (SELECT json_build_object('lat', lat, 'lon', lon) FROM vessel_position WHERE mmsi = vessel) AS position
            FROM page ORDER BY rank, length(vessel), vessel""".replace("VESSEL_OF_ENTRY", VESSEL_OF_ENTRY);

    private final Database database;

    Identities(Database database) {
        this.database = database;
    }

    private record HeardCode(AtisCode code) {}

    /** Best first; all vessels for an empty text. */
    public Page<Identity> search(String text, Selection selection) {
        String key = SearchKey.of(text);
        if (key.isEmpty() && !text.isBlank()) {
            return new Page<>(List.of(), null);
        }
        Cursor after = selection.after();
        int offset = after != null && after.id().matches("\\d{1,9}") ? Integer.parseInt(after.id()) : 0;
        int end = offset + selection.limit();
        // A code has few claimants, and they are weighed here rather than in SQL, so all are fetched.
        boolean isCode = key.matches("\\d{10}");
        List<Identity> found = isCode
                ? ofCode(new AtisCode(key), selection).stream().skip(offset).toList()
                : fetch(key, selection, offset, selection.limit() + 1);
        if (found.isEmpty() && offset == 0) {
            found = CallSign.parse(key).map(this::ofHeardCallSign).orElse(found);
        }
        return Page.of(found, selection.limit(), last -> Cursor.after(String.valueOf(end)));
    }

    private List<Identity> fetch(String key, Selection selection, int offset, int count) {
        // Spreadsheets drop the leading zeros of an ENI or a coast station's MMSI.
        List<String> padded = key.matches("\\d{6,8}") ? List.of(key, "0" + key, "00" + key) : List.of(key);
        return database
                .list(
                        KnownVessel.class,
                        SEARCH,
                        key,
                        padded,
                        selection.from(),
                        selection.to(),
                        selection.site(),
                        offset,
                        count)
                .stream()
                .map(vessel -> vessel.toIdentity(key))
                .toList();
    }

    /** A code has no single reading: the call sign that it spells is listed unless a known vessel has that call sign. */
    private List<Identity> ofCode(AtisCode code, Selection selection) {
        List<Identity> found = new ArrayList<>(fetch(code.digits(), selection, 0, 1_000));
        if (found.stream()
                .allMatch(vessel ->
                        vessel.basisOf(code.digits()).map(Basis::isFromMmsi).orElse(true))) {
            CountryRules.STANDARD.callSignsOf(code).forEach(callSign -> found.add(Identity.derived(callSign, code)));
        }
        found.sort(Comparator.comparing((Identity vessel) -> !vessel.atis().contains(code.digits()))
                .thenComparing(vessel -> vessel.basisOf(code.digits()).orElse(Basis.DERIVED)));
        return found;
    }

    private List<Identity> ofHeardCallSign(CallSign callSign) {
        return database
                .list(
                        HeardCode.class,
                        "SELECT DISTINCT code FROM attribution WHERE code = ANY (?) ORDER BY 1",
                        CountryRules.STANDARD.codesOf(callSign))
                .stream()
                .map(heard -> Identity.derived(callSign, heard.code))
                .toList();
    }
}
