package org.rhinewatch.store.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.store.Samples.finding;
import static org.rhinewatch.store.Samples.load;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.store.Samples.slots;
import static org.rhinewatch.testing.FrameText.at;
import static org.rhinewatch.testing.FrameText.heartbeat;
import static org.rhinewatch.testing.FrameText.speech;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.Engine;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.block.Block;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Where;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.load.SlotUsers;
import org.rhinewatch.store.privacy.VesselData;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.track.Fix;
import org.rhinewatch.store.track.Sightings;

/** The rows are put in as release 0.1.0 left them. */
class ConversionTest extends OnEachEngine {
    private static final Object[] FRAMES = {
        heartbeat("kaub", 0, "receiving", -60, 1), position(1, SHIP), position(2, OTHER), speech("kaub", "10", 70, 73)
    };

    private static final String HYPERTABLES = """
            SELECT create_hypertable(name::regclass, time_column::name, create_default_indexes => false)
            FROM (VALUES ('frame', 'time'), ('track_point', 'minute'), ('sighting', 'minute'), ('slot_minute', 'minute'),
                         ('load_step', 'time')) series (name, time_column)""";

    @Override
    protected String newDatabase() {
        String empty = engine.emptyDatabase();
        Engine.migrations(empty).target("11").load().migrate();
        return empty;
    }

    @BeforeEach
    void fillAndMigrate() {
        if (engine == Engine.TIMESCALEDB) {
            execute(HYPERTABLES);
        }
        declareKaub();
        execute("""
                INSERT INTO frame SELECT (json::json ->> 'time')::timestamptz, 'kaub', json::json ->> 'id', json::json ->> 'type',
                                         (json::json ->> 'mmsi')::int, json FROM unnest(?) json""", texts(FRAMES));
        execute("""
                INSERT INTO track_point SELECT mmsi, minute, minute + '1 s', 50.08, 7.76
                FROM unnest('{211000001, 244000002}'::text[]) mmsi, generate_series(timestamptz '2026-05-01 08:00Z', '2026-05-08 08:00Z', '1 minute') minute;
                INSERT INTO sighting SELECT 'kaub', minute, mmsi, time, lat, lon, -40.1 FROM track_point WHERE minute < '2026-05-01 08:02Z';
                INSERT INTO load_step VALUES
                    (1, 'kaub', '10', '2026-05-01 08:00Z', '2026-05-01 08:00Z', '2026-05-01 08:00Z', 60, 3, 6, 1, NULL, NULL, NULL, NULL, NULL, NULL, false, false),
                    (60, 'kaub', '10', '2026-05-01 08:00Z', '2026-05-01 08:00Z', '2026-05-01 08:00Z', 60, 3, 6, 1, NULL, NULL, NULL, NULL, NULL, NULL, false, false);
                INSERT INTO slot_minute SELECT 'kaub', 'AIS1', minute::timestamptz, false, 1, '[{"mmsi":"211000001","message_type":1,"bursts":1,"slots":1}]',
                    '{"states":"d","owners":[{"mmsi":"211000001","slots":[0]}]}', summed
                FROM (VALUES ('2026-05-01 08:00Z', true), ('2026-05-01 08:05Z', false)) minutes (minute, summed);
                INSERT INTO slot_use VALUES (60, 'kaub', 'AIS1', '2026-05-01 08:00Z', '211000001', 1, 1, 1),
                    (1440, 'kaub', 'AIS1', '2026-05-01 00:00Z', '211000001', 1, 1, 1), (1440, 'kaub', 'AIS1', '2026-01-01 00:00Z', '', 1, 7, 7);
                INSERT INTO finding SELECT 'f', 'atis-missing', 'violation', now(), now(), 1, false, '{kaub}', '10', NULL, NULL, NULL, '', '', '', '{}', NULL, '{f}';
                ANALYZE""");
        Engine.migrations(url).load().migrate();
    }

    @Test
    void conversionGoesOnAfterAStopAndBesideNewData() {
        assertThat(the(Conversion.class).rowsLeft()).isGreaterThan(20_000);
        the(Conversion.class).step();
        assertThat(the(Conversion.class).rowsLeft()).isBetween(1L, 1_000L);

        reopen(url);
        add(FRAMES[1]);
        write(slots(0, SHIP, OTHER), load(1, 6, 1));
        do {
            assertThat(storedFrames()).isEqualTo(texts(FRAMES));
            assertThat(the(SiteList.class).health(null).get(0).heardAt()).isEqualTo(at(0));
        } while (the(Conversion.class).step());

        assertThat(the(Conversion.class).rowsLeft()).isZero();
        beforeAndAfterMerging(() -> {
            assertThat(count("track_point")).isEqualTo(2 * 10_081);
            assertThat(the(Database.class)
                            .<List<Block<Fix>>>compute(sql -> Sightings.BLOCKS.read(sql, new Where()))
                            .get(1)
                            .items())
                    .containsExactly(
                            Fix.of(SHIP, at(61), 50.08, 7.76, -40.1), Fix.of(OTHER, at(61), 50.08, 7.76, -40.1));
            assertThat(the(Loads.class).list(ALL, null, Duration.ofHours(1)).items())
                    .extracting(LoadStep::busyS)
                    .containsExactly(9.0);
            assertThat(users()).containsExactly("null 7", "211000001 2", "244000002 1");
        });
        OldTable.ALL.forEach(table -> assertThat(count(table.name())).isZero());
    }

    @Test
    void erasureReachesWhatIsNotYetConverted() {
        the(Conversion.class).step();

        the(VesselData.class).erase(SHIP);
        do {
            assertThat(storedFrames()).isEqualTo(texts(FRAMES[0], FRAMES[2], FRAMES[3]));
        } while (the(Conversion.class).step());
        merge();

        assertThat(count("track WHERE mmsi = '211000001'") + count("block WHERE 211000001 = ANY (keys)"))
                .isZero();
        assertThat(users()).containsExactly("null 7", "000000000 2");
    }

    @Test
    void storedViolationKeepsItsKindWhenItsFramesNoLongerProveIt() {
        FrameRef frame = new FrameRef(KAUB, at(0), "a");
        write(finding("new", Rule.ATIS_MISSING, Finding.Kind.VIOLATION, null, frame));

        write(
                finding("f", Rule.ATIS_MISSING, Finding.Kind.POSSIBLE, null, frame),
                finding("new", Rule.ATIS_MISSING, Finding.Kind.POSSIBLE, null, frame));

        assertThat(count("finding WHERE (id, kind) IN (('f', 'violation'), ('new', 'possible'))"))
                .isEqualTo(2);
    }

    private List<String> users() {
        return the(SlotUsers.class).list(ALL, null, SlotUsers.By.STATION).items().stream()
                .map(use -> use.mmsi() + " " + use.bursts())
                .toList();
    }
}
