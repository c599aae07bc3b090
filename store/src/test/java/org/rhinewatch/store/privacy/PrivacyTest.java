package org.rhinewatch.store.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.rhinewatch.store.Samples.finding;
import static org.rhinewatch.store.Samples.load;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.store.Samples.slots;
import static org.rhinewatch.testing.FrameText.at;
import static org.rhinewatch.testing.FrameText.atis;
import static org.rhinewatch.testing.FrameText.speech;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.lead.Leads;
import org.rhinewatch.store.load.SlotUsers;
import org.rhinewatch.store.track.Tracks;
import org.rhinewatch.store.traffic.Vessels;

class PrivacyTest extends OnEachEngine {
    @Test
    void erasureTakesHerOutOfBlocksAndPiecesAndKeepsHerSlotsCounted() throws IOException {
        execute("INSERT INTO register_entry (id, mmsi, atis, published) VALUES ('r', ?, '9211010001', true)", SHIP);
        Object[] others = {position(2, OTHER), atis("kaub", "10", 4, "9244010002")};
        add(position(1, SHIP), others[0], atis("kaub", "10", 3, "9211010001"), others[1]);
        write(slots(0, SHIP, OTHER));
        merge();
        add(position(70, SHIP));
        write(slots(1, SHIP));
        assertThat(export(SHIP))
                .contains(texts(position(1, SHIP), position(70, SHIP), atis("kaub", "10", 3, "9211010001")))
                .contains("sighting.jsonl", "track_point.jsonl")
                .doesNotContain(OTHER.digits());

        the(VesselData.class).erase(SHIP);

        beforeAndAfterMerging(() -> {
            assertThat(storedFrames()).isEqualTo(texts(others));
            assertThat(the(SlotUsers.class)
                            .list(ALL, null, SlotUsers.By.STATION)
                            .items())
                    .extracting(use -> use.mmsi().digits(), SlotUsers.SlotUse::bursts)
                    .containsExactly(tuple("000000000", 2L), tuple(OTHER.digits(), 1L));
        });
        assertThat(export(SHIP)).isEmpty();
        assertThat(
                        count(
                                "(SELECT keys FROM block UNION ALL SELECT keys FROM ais_block) blocks WHERE 211000001 = ANY (keys)"))
                .isZero();
        assertThat(the(Vessels.class).track(OTHER, null, null)).hasSize(1);
    }

    @Test
    void whatSheSendsAfterTheErasureStays() {
        add(position(1, SHIP), position(40, SHIP), position(130, SHIP));
        VesselData.Erasure asked = new VesselData.Erasure(SHIP, List.of(), at(30));

        new VesselBlocks(asked).erase(the(Database.class));
        the(Database.class).inTransaction(sql -> Tracks.erase(sql, SHIP, asked.time()));

        assertThat(storedFrames()).isEqualTo(texts(position(40, SHIP), position(130, SHIP)));
        assertThat(the(Vessels.class).track(SHIP, null, null))
                .extracting(Vessels.Point::time)
                .containsExactly(at(130));
    }

    @Test
    void retentionDropsWholeDaysButNotTheEvidenceOfAnOpenCase() throws IOException {
        declareKaub();
        Object call = speech("kaub", "70", 5, 8);
        add(position(1, SHIP), position(2, OTHER), call, speech("kaub", "10", 9, 12), position(86_400, SHIP));
        write(
                slots(0, SHIP),
                load(0, 3, 1),
                finding(
                        "f",
                        Rule.CHANNEL_70_MISUSE,
                        Finding.Kind.VIOLATION,
                        SHIP,
                        new FrameRef(KAUB, at(1), null),
                        FrameRef.to(FrameJson.read(call.toString()))));
        the(Leads.class).refresh();
        merge();

        purge();
        assertThat(storedFrames()).as("an old log that has just arrived").hasSize(5);

        execute("UPDATE stored_day SET stored_at = now() - interval '5 days'");
        purge();
        beforeAndAfterMerging(() -> assertThat(storedFrames()).isEqualTo(texts(position(1, SHIP), call)));
        purge();
        assertThat(storedFrames()).hasSize(2);
        assertThat(count("pg_inherits WHERE inhparent = 'ais_block'::regclass")).isZero();
        assertThat(export(SHIP)).contains("sighting.jsonl");
        assertThat(export(OTHER)).doesNotContain("sighting.jsonl", "track_point.jsonl");
        assertThat(the(Vessels.class).track(SHIP, null, null))
                .extracting(Vessels.Point::time)
                .containsExactly(at(1));

        execute(
                "INSERT INTO case_entry (subject, kind, value, author) VALUES ('mmsi-211000001', 'status', 'closed', 'officer')");
        purge();
        assertThat(count("block") + count("piece") + count("track")).isZero();
        assertThat(count("load_quarter")).isOne();
    }

    private void purge() {
        the(Retention.class)
                .purge(Stream.of(Kept.values())
                        .map(kind -> new Retention.Period(kind, kind == Kept.STATISTICS ? 36_500 : 3))
                        .toList());
    }

    /** The files that are not empty, each after its name. */
    private String export(Mmsi mmsi) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        the(VesselData.class).export(mmsi, bytes);
        StringBuilder text = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String lines = new String(zip.readAllBytes(), UTF_8);
                text.append(lines.isEmpty() ? "" : entry.getName() + "\n" + lines);
            }
        }
        return text.toString();
    }
}
