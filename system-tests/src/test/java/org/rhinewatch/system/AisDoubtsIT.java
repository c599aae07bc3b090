package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.system.AisFrames.eni;
import static org.rhinewatch.system.AisFrames.particulars;
import static org.rhinewatch.system.AisFrames.position;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.SharedData;

/** Nobody is accused or named on AIS or register data that leave a doubt. */
class AisDoubtsIT extends OnOneServer {
    private static final double LAT = 51.85;
    private static final double LON = 6.1;

    @Test
    void farShipsSmallCraftAndPlaceholdersAreNotAccused() throws IOException {
        server.declare("hard", "Hard", LAT, LON);
        server.upload("/register", Files.readAllBytes(SharedData.file("hard-air/unk-register.csv")));
        for (String log : List.of("far-ship", "unk-register", "small-craft")) {
            postLog("hard", "hard-air/" + log + ".nmea");
        }

        server.expect("/findings?site=hard&kind=possible", "mmsi detail", "244123405 eni");
        assertThat(server.items("/findings?site=hard&kind=possible")
                        .get(0)
                        .get("summary")
                        .asText())
                .contains("sends no ENI");
        server.expect("/findings?site=hard&kind=violation", "summary");
        assertThat(server.items("/register").toString())
                .contains("244123406")
                .doesNotContain("UNK", "\"name\":\"244123406");
        server.expect("/identities?q=244123406", "name remarks", "GOEDE HOOP []");
        server.expect("/identities?q=UNK", "name");
    }

    @Test
    void repairedMessageNamesNobodyUntilASecondAgrees() {
        server.declare("weak", "Weak", LAT, LON);
        server.declare("weak-too", "Weak too", LAT, LON);
        server.post(
                particulars("weak", 59, "244700001", "REPAIRED", "PA7001").with("repaired", true),
                particulars("weak-too", 60, "244700001", "REPAIRED", "PA7001").with("repaired", true),
                particulars("weak", 0, "244700002", "UNMARKED", "PA7002")
                        .with("slot_count", 2)
                        .with("snr_db", 3),
                particulars("weak", 0, "244700003", "STRONG", "PA7003")
                        .with("slot_count", 2)
                        .with("snr_db", 30),
                particulars("weak", 0, "244700004", "INTACT", "PA7004")
                        .with("snr_db", 3)
                        .with("slot_count", 2)
                        .with("repaired", false));
        server.expect("/identities?q=2447000", "name", "STRONG", "INTACT");

        server.post(
                particulars("weak-too", 419, "244700001", "REPAIRED", "PA7001").with("repaired", true),
                particulars("weak", 360, "244700002", "UNMARKED", "PA7002")
                        .with("slot_count", 2)
                        .with("snr_db", 3));
        server.expect("/identities?q=2447000", "name", "REPAIRED", "UNMARKED", "STRONG", "INTACT");
    }

    /** The rules and the database each have to know that an MMSI is shared, so each way of sharing is tried on both. */
    @Test
    void findingUnderASharedMmsiNamesNoShipAndNoLetterGoesToTheOwner() {
        server.declare("shared", "Shared", LAT, LON);
        List<Object> frames = new ArrayList<>();
        for (int ship = 1; ship <= 6; ship++) {
            String mmsi = "24480000" + ship;
            server.succeed(
                    "POST", "/register", "name,callsign,mmsi,owner\nListed,PA800" + ship + "," + mmsi + ",Owner");
            frames.add(Calls.individual(mmsi, "244800009", 100, 100).onVhf("shared", 100 * ship));
            frames.add(particulars(
                    "shared", 0, mmsi, ship == 6 ? "STRANGER" : "LISTED", ship == 6 ? "DA8006" : "PA800" + ship));
        }
        frames.add(particulars("shared", 7_000, "244800002", "OTHER", "DA8002"));
        frames.add(eni("shared", 0, "244800003", "02380003"));
        frames.add(eni("shared", 60, "244800003", "04080003"));
        for (int i = 0; i < 12; i++) {
            frames.add(position("shared", 60 * i, "244800004", LAT + (i % 2 == 0 ? 0.15 : -0.15), LON));
        }
        frames.add(particulars("shared", 7_300, "244800005", "LATER", "DA8005"));
        server.post(frames.toArray());

        server.expect(
                "/findings?site=shared&rule=dsc-inland&kind=possible",
                "mmsi vessel",
                "244800002 null",
                "244800003 null",
                "244800004 null");
        server.expect(
                "/findings?site=shared&rule=dsc-inland&kind=violation",
                "mmsi vessel/name",
                "244800001 Listed",
                "244800005 Listed",
                "244800006 ");
        server.expect("/findings?site=shared&rule=mmsi-duplicate", "kind vessel", "violation null");
        for (JsonNode doubted : server.items("/findings?site=shared&rule=dsc-inland&kind=possible")) {
            server.succeed(
                    "POST", "/decisions", "{\"findings\": [" + doubted.get("id") + "], \"status\": \"confirmed\"}");
        }
        assertThat(Stream.of(1, 2, 3, 4, 6)
                        .map(ship -> server.api("GET", "/cases/mmsi-24480000" + ship + "/letter", "")
                                .statusCode()))
                .containsExactly(200, 409, 409, 409, 409);
    }

    /** The rows are put in as 0.1.0 and the migration leave them. */
    @Test
    @Tag("long")
    void storedViolationKeepsItsKindAndAStoredPlaceholderGoes(@TempDir Path own) throws IOException, SQLException {
        RegisterRow stored =
                new RegisterRow("244600002", new CallSign("UNK"), new Mmsi("244600002"), null, null, null, null);
        try (Server before = new Server(own, Server.credentials())) {
            before.declare("old", "Old", LAT, LON);
            before.post(particulars("old", 0, "244600001", "", "PA6001"));
            before.expect("/findings?kind=possible", "mmsi", "244600001");
            Server.execute(own.resolve("rhinewatch-data"), """
                    UPDATE finding SET kind = 'violation';
                    INSERT INTO early_violation SELECT id FROM finding;
                    INSERT INTO register_entry VALUES ('%s', '244600002', 'UNK', '244600002', NULL, NULL, 'Owner', NULL, NULL, NULL, false)""".formatted(stored.id()));
        }
        try (Server after = new Server(own, Server.credentials())) {
            after.expect("/register", "name callsign mmsi owner", "null null 244600002 Owner");
            after.post(
                    particulars("old", 360, "244600001", "", "PA6001"),
                    particulars("old", 400, "244600003", "", "PA6003"));
            after.expect("/findings?kind=possible", "mmsi", "244600003");
            after.expect("/findings?kind=violation", "mmsi status", "244600001 open");
        }
    }

    private static void postLog(String site, String file) throws IOException {
        try (Command decode = new Command(folder, Map.of(), "decode", SharedData.file(file), "--site", site)) {
            assertThat(decode.exitStatus()).as(decode.err()).isZero();
            assertThat(server.post(decode.out()).get("rejected").asInt()).isZero();
        }
    }
}
