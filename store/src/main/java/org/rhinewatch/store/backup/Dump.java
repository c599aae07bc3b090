package org.rhinewatch.store.backup;

import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;

/** Every table in PostgreSQL's COPY format, from one snapshot. It needs no pg_dump, and is the same with and without TimescaleDB. */
@Singleton
public class Dump {
    public static final String CONTENTS = "contents.json";

    // Those that others refer to come first.
    private static final String TABLES = """
    SELECT relname AS name, (SELECT string_agg(quote_ident(attname), ',' ORDER BY attnum) FROM pg_attribute
                             WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped) AS columns
    FROM pg_class WHERE relkind IN ('r', 'p') AND NOT relispartition AND relnamespace = current_schema()::regnamespace AND relname <> 'flyway_schema_history'
    ORDER BY EXISTS (SELECT FROM pg_constraint WHERE conrelid = pg_class.oid AND contype = 'f'), relname""";

    private static final String DESCRIBE = """
            SELECT max(version::int) AS version,
                   (SELECT array_agg(right(relname, 8)) FROM pg_inherits JOIN pg_class ON oid = inhrelid
                    WHERE inhparent = to_regclass('ais_block')) AS ais_days
            FROM flyway_schema_history WHERE success""";

    private static final String OWN_TRIGGERS = """
    SELECT DISTINCT relname AS name, '' AS columns FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid
    WHERE NOT tgisinternal AND pronamespace = current_schema()::regnamespace AND relnamespace = pronamespace""";

    private static final String COUNT_ON = """
    DO $$ DECLARE counted record; BEGIN
        FOR counted IN SELECT table_name, column_name FROM information_schema.columns WHERE is_identity = 'YES' AND table_schema = current_schema() LOOP
            EXECUTE format('SELECT setval(pg_get_serial_sequence(%1$L, %2$L), max(%2$I)) FROM %1$I', counted.table_name, counted.column_name);
        END LOOP;
    END $$""";

    private final Database database;
    private final Provider<Flyway> migrations;

    Dump(Database database, Provider<Flyway> migrations) {
        this.database = database;
        this.migrations = migrations;
    }

    private record Table(String name, String columns) {}

    /**
     * @param version of the last migration
     * @param aisDays the partitions of AIS frames, which release 0.1.0 did not have
     */
    private record Contents(int version, @Nullable List<String> aisDays) {}

    /** Gives the number of rows. */
    public long writeTo(ZipOutputStream zip) {
        String names = database.list(Table.class, TABLES).stream()
                .map(table -> '"' + table.name + '"')
                .collect(Collectors.joining(", "));
        return database.compute(sql -> {
            sql.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
            // Before the snapshot is taken, which does not protect against a dropped day or an emptied table.
            sql.execute("LOCK " + names + " IN ACCESS SHARE MODE");
            long rows = 0;
            try {
                zip.putNextEntry(new ZipEntry(CONTENTS));
                zip.write(Json.bytes(sql.list(Contents.class, DESCRIBE).get(0)));
                for (Table table : sql.list(Table.class, TABLES)) {
                    zip.putNextEntry(new ZipEntry(table.name + ".copy"));
                    rows += sql.copier()
                            .copyOut("COPY (SELECT " + table.columns + " FROM \"" + table.name + "\") TO STDOUT", zip);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
            return rows;
        });
    }

    /** Builds the schema as it was then; the server's next start migrates it. */
    public long restore(ZipFile zip) throws IOException {
        Contents contents = Json.read(zip.getInputStream(zip.getEntry(CONTENTS)).readNBytes(1_000_000), Contents.class);
        int version = contents.version;
        if (!database.list(Table.class, TABLES).isEmpty()) {
            throw new IllegalStateException("the database is not empty, so choose a new data folder or database");
        }
        Flyway flyway = migrations.get();
        if (Stream.of(flyway.info().all())
                .noneMatch(known -> String.valueOf(known.getVersion()).equals(String.valueOf(version)))) {
            throw new IllegalStateException("a newer Rhinewatch made it");
        }
        Flyway.configure(flyway.getConfiguration().getClassLoader())
                .configuration(flyway.getConfiguration())
                .target(String.valueOf(version))
                .load()
                .migrate();
        return database.compute(sql -> {
            if (contents.aisDays != null) {
                sql.execute("SELECT add_ais_day(day) FROM unnest(?::date[]) day", contents.aisDays);
            }
            switchTriggers(sql, "DISABLE");
            long rows = 0;
            for (Table table : sql.list(Table.class, TABLES)) {
                try (InputStream in = zip.getInputStream(Optional.ofNullable(zip.getEntry(table.name + ".copy"))
                        .orElseThrow(() -> new IOException("it lacks the table " + table.name)))) {
                    rows += sql.copier().copyIn("COPY \"" + table.name + "\" (" + table.columns + ") FROM STDIN", in);
                } catch (IOException e) {
                    throw new UncheckedIOException(e.getMessage(), e);
                }
            }
            switchTriggers(sql, "ENABLE");
            sql.execute(COUNT_ON);
            sql.execute("ANALYZE");
            return rows;
        });
    }

    /** Or restoring a finding would add to its history. */
    private static void switchTriggers(Sql sql, String state) throws SQLException {
        for (Table table : sql.list(Table.class, OWN_TRIGGERS)) {
            sql.execute("ALTER TABLE \"" + table.name + "\" " + state + " TRIGGER USER");
        }
    }
}
