package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;
import org.rhinewatch.testing.Timescale;

/** A database that gains TimescaleDB after it was filled, and whose owner is no superuser. */
@Tag("long")
class TimescaleIT {
    private static final String ERASED = "211000001";
    private static final String CHUNKS =
            "SELECT count(*) FROM timescaledb_information.chunks WHERE hypertable_name IN ('block', 'track')";
    private static final Object[] FRAMES = {
        AisFrames.position("kaub", 5, ERASED, 50.08, 7.76),
        AisFrames.position("kaub", 7, "211000002", 50.09, 7.77),
        FrameText.occupancy("kaub", "10", 0, 60, 3)
    };

    @TempDir
    Path folder;

    private final String superusersUrl = Engines.newDatabaseBeside(Timescale.url());

    @Test
    void rowsMoveIntoHypertablesAndCanStillBeErasedSavedAndDropped() throws Exception {
        Map<String, String> environment = asOrdinaryOwner();
        List<JsonNode> frames;
        try (Server server = new Server(folder, environment)) {
            server.declare("kaub", "Kaub", 50.085, 7.765);
            server.post(FRAMES);
            server.expect("/frames", "type", "occupancy", "ais", "ais");
            server.expect("/load?channel=10", "load", "0.05");
            frames = server.items("/frames");
        }
        ask("CREATE EXTENSION timescaledb");

        try (Server server = new Server(folder, environment)) {
            assertThat(ask("SELECT count(*) FROM timescaledb_information.hypertables"))
                    .isEqualTo("4");
            assertThat(server.items("/frames")).isEqualTo(frames);

            server.post(FRAMES);
            server.post(FrameText.occupancy("kaub", "10", 60, 60, 6));
            server.expect("/frames", "type", "occupancy", "ais", "ais", "occupancy");
            server.succeed("DELETE", "/vessels/" + ERASED + "/data", "");
            server.expect("/frames?type=ais", "mmsi", "211000002");
            frames = server.items("/frames");
            run(environment, "backup", "saved.zip");

            ask("UPDATE stored_day SET stored_at = now() - interval '5 days'");
            assertThat(ask(CHUNKS)).isNotEqualTo("0");
            for (String kind : List.of("ais-frames", "other-frames", "tracks", "traffic")) {
                server.succeed("PUT", "/retention/" + kind, "{\"days\": 3}");
            }
            await().atMost(Command.PATIENCE).until(() -> ask(CHUNKS).equals("0"));
            server.expect("/load?channel=10", "load", "0.05", "0.1");
            assertThat(server.command.err()).isEmpty();
        }

        Map<String, String> elsewhere = Server.credentials();
        elsewhere.putAll(Engines.fresh());
        run(elsewhere, "restore", "saved.zip", "--data=new");
        try (Server server = new Server(folder, elsewhere, "--data=new")) {
            assertThat(server.items("/frames")).isEqualTo(frames);
        }
    }

    private Map<String, String> asOrdinaryOwner() throws SQLException {
        String name = ask("SELECT current_database()");
        ask("DROP EXTENSION IF EXISTS timescaledb");
        ask("CREATE ROLE " + name + " LOGIN PASSWORD 'for tests'");
        ask("ALTER DATABASE " + name + " OWNER TO " + name);
        Map<String, String> environment = Server.credentials();
        environment.put("RHINEWATCH_DB_URL", superusersUrl.replaceFirst("\\?.*", ""));
        environment.put("RHINEWATCH_DB_USER", name);
        environment.put("RHINEWATCH_DB_PASSWORD", "for tests");
        return environment;
    }

    private void run(Map<String, String> environment, Object... arguments) throws IOException {
        try (Command command = new Command(folder, environment, arguments)) {
            assertThat(command.exitStatus()).as(command.err()).isZero();
        }
    }

    /** Gives the first value of the answer, if there is one. */
    private String ask(String sql) throws SQLException {
        try (Connection database = DriverManager.getConnection(superusersUrl);
                Statement statement = database.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            return rows.next() ? rows.getString(1) : "";
        }
    }
}
