package org.rhinewatch.store.call;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.AcsSession;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Lists ACS sessions, and the bands on which their calls were heard. */
@Singleton
public class Sessions {
    private static final String BANDS = """
            SELECT hour, site, array_agg(DISTINCT band) AS bands_mhz, count(*) AS calls, count(DISTINCT id) AS sessions,
                   coalesce(array_agg(DISTINCT working) FILTER (WHERE working IS NOT NULL), '{}') AS working_frequencies_hz,
                   COUNTS
            FROM (SELECT id, extract(hour FROM (call ->> 'time')::timestamptz AT TIME ZONE ?) AS hour, heard ->> 'site' AS site,
                         (call ->> 'band_mhz')::int AS band, (session ->> 'working_frequency_hz')::bigint AS working
                  FROM (SELECT * FROM acs_session CONDITIONS) chosen,
                       jsonb_array_elements(session -> 'calls') call, jsonb_array_elements(call -> 'heard') heard
                  WHERE call ->> 'calls_left' IS NOT NULL AND call ->> 'band_mhz' IS NOT NULL) hearing
            GROUP BY site, hour ORDER BY site, hour""".replace(
                    "COUNTS",
                    Stream.of(HfBand.values())
                            .map(HfBand::mhz)
                            .map(mhz -> "count(*) FILTER (WHERE band = " + mhz + ") AS calls_" + mhz + "_mhz")
                            .collect(Collectors.joining(", ")));

    private final Database database;

    Sessions(Database database) {
        this.database = database;
    }

    private record Row(AcsSession session) {}

    /** What one site heard in one hour of the day, like Table 2 of ITU-R M.2531. */
    public record BandHour(
            SiteId site,
            int hour,
            @Nullable String timeZone,
            List<Integer> bandsMhz,
            int calls,
            int sessions,
            @JsonProperty("calls_2_mhz") int calls2,
            @JsonProperty("calls_4_mhz") int calls4,
            @JsonProperty("calls_6_mhz") int calls6,
            @JsonProperty("calls_8_mhz") int calls8,
            @JsonProperty("calls_12_mhz") int calls12,
            @JsonProperty("calls_16_mhz") int calls16,
            List<Long> workingFrequenciesHz) {}

    /** Oldest first. */
    public Page<AcsSession> list(Selection selection, @Nullable Mmsi station, AcsSession.@Nullable Outcome outcome) {
        Where where = selection
                .inPeriodAfterCursor()
                .and("session -> 'sites' @> to_jsonb(?::text)", selection.site())
                .and("? IN (session ->> 'caller', session ->> 'called')", station)
                .and("session ->> 'outcome' = lower(?)", outcome);
        List<AcsSession> rows = database
                .list(
                        Row.class,
                        "SELECT session FROM acs_session" + where + selection.orderClause(),
                        where.parameters())
                .stream()
                .map(Row::session)
                .toList();
        return Page.of(rows, selection.limit(), session -> new Cursor(session.time(), "", session.id()));
    }

    /** Sessions whose time is a guess have no hour, and are left out. */
    public Page<BandHour> bandsByHour(Selection selection, ZoneId zone) {
        Where where = selection.inPeriod().and("NOT (session -> 'time_guessed')::boolean");
        List<Object> parameters = new ArrayList<>(List.of(zone, zone));
        parameters.addAll(List.of(where.parameters()));
        List<BandHour> rows = database.list(
                BandHour.class,
                "SELECT *, ?::text AS time_zone FROM (" + BANDS.replace("CONDITIONS", where.toString()) + ") hours",
                parameters.toArray());
        return Page.slice(
                rows.stream()
                        .filter(row -> selection.site() == null || row.site.equals(selection.site()))
                        .toList(),
                selection);
    }
}
