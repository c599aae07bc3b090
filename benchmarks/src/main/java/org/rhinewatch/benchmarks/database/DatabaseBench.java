package org.rhinewatch.benchmarks.database;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.demo.DemoServer;
import org.rhinewatch.simulator.river.Flood;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Services;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.privacy.Kept;
import org.rhinewatch.store.privacy.Retention;
import org.rhinewatch.store.privacy.VesselData;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.traffic.Vessels;

/** Measures an embedded PostgreSQL under 40 busy sites. The store is called directly, so neither Kafka nor HTTP is in the figures. */
public final class DatabaseBench {
    private static final int SITES = 40;
    private static final int DAYS = 30;
    /** Load is summed once in so long, so each stretch has the same work. */
    private static final int STRETCH_MINUTES = 15;

    private final PrintWriter out;
    private final Services store;
    private final ProcessHandle postgres;
    private final Instant firstDay = Instant.now().truncatedTo(ChronoUnit.DAYS).minus(Duration.ofDays(DAYS));

    private record Size(long bytes) {}

    DatabaseBench(PrintWriter out, Services store, ProcessHandle postgres) {
        this.out = out;
        this.store = store;
        this.postgres = postgres;
    }

    public static void print(PrintWriter out, String launcher, Path folder, Consumer<DatabaseBench> measurement)
            throws IOException, InterruptedException {
        // A server without the ingest role makes the schema and then leaves the database alone.
        DemoServer server = DemoServer.ready(launcher, folder, "--roles=web");
        try (server) {
            List<String> note = Files.readAllLines(folder.resolve("postgres/data/postmaster.pid"));
            try (Services store = new Services("jdbc:postgresql://127.0.0.1:" + note.get(3)
                    + "/postgres?user=rhinewatch&password="
                    + Files.readString(folder.resolve("postgres-password")).strip())) {
                DatabaseBench bench = new DatabaseBench(
                        out,
                        store,
                        ProcessHandle.of(Long.parseLong(note.get(0))).orElseThrow());
                measurement.accept(bench);
            }
        }
    }

    /** So many minutes on end, a batch for each second. */
    public void writing(int minutes) {
        History history = new History(store, new Flood(SITES));
        history.declareSites();
        long frames = 0;
        long emptyBytes = bytes();
        double[] usAFrame = new double[minutes];
        for (int minute = 0; minute < minutes; minute++) {
            History.Minute made = history.make(noonOf(0).plusSeconds(60L * minute));
            long before = cpuUs();
            history.write(made);
            usAFrame[minute] = (cpuUs() - before) / (double) made.frames();
            frames += made.frames();
        }
        say("%d frames: %.1f bytes each in all tables", frames, (bytes() - emptyBytes) / (double) frames);
        for (int first = 0; first < minutes; first += STRETCH_MINUTES) {
            int end = Math.min(minutes, first + STRETCH_MINUTES);
            say(
                    "Minutes %d to %d: %.1f µs of CPU a frame",
                    first + 1,
                    end,
                    Arrays.stream(usAFrame, first, end).average().orElseThrow());
        }
    }

    /** Over the minute at noon on each of 30 days, and one ship's whole month. */
    public void reading() {
        fill();
        read();
        delete();
    }

    void fill() {
        History history = new History(store, new Flood(SITES));
        history.declareSites();
        IntStream.range(0, DAYS).forEach(day -> history.write(history.make(noonOf(day))));
        IntStream.range(0, DAYS).forEach(day -> history.writeVoyage(firstDay.plus(Duration.ofDays(day))));
        store.get(Database.class).execute("ANALYZE");
    }

    void read() {
        Frames frames = store.get(Frames.class);
        Vessels vessels = store.get(Vessels.class);
        SiteId site = new SiteId("flood-20");
        time(
                "One ship's last 5,000 points",
                90,
                day -> vessels.track(History.SHIP, null, null).size());
        time(
                "One ship's hour",
                90,
                day -> vessels.track(History.SHIP, noonOf(day), noonOf(day).plusSeconds(3_600))
                        .size());
        time(
                "One site's minute",
                90,
                day -> frames.list(new Selection(noonOf(day), noonOf(day).plusSeconds(60), site, 10_000, null), null)
                        .items()
                        .size());
        time(
                "One site's first 100 frames",
                90,
                day -> frames.list(new Selection(noonOf(day), null, site, 100, null), null)
                        .items()
                        .size());
        time(
                "All sites' first 100 frames",
                30,
                day -> frames.list(new Selection(noonOf(day), null, null, 100, null), null)
                        .items()
                        .size());
        time(
                "Replay: vessels and sites",
                60,
                day -> vessels.at(noonOf(day).plusSeconds(59)).size()
                        + store.get(SiteList.class)
                                .health(noonOf(day).plusSeconds(59))
                                .size());
        time("Export of one site", 9, day -> export(new Selection(null, null, site, 10_000, null)));
        time(
                "Export of all sites' day",
                9,
                day -> export(new Selection(noonOf(day), noonOf(day).plusSeconds(3_600), null, 10_000, null)));
    }

    void delete() {
        time("Erasure of a ship that three sites heard", 3, day -> erase(Mmsi.of(211_101_010L + 500L * day)));
        time("Erasure of a ship that was never heard", 3, day -> erase(Mmsi.of(244_000_001L + day)));
        store.get(Database.class).execute("UPDATE stored_day SET stored_at = day");
        time("Retention of one day's frames and tracks", 5, day -> {
            store.get(Retention.class)
                    .purge(Stream.of(Kept.values())
                            .map(kind -> new Retention.Period(kind, kind == Kept.STATISTICS ? 3_650 : DAYS - 1 - day))
                            .toList());
            return 0;
        });
    }

    /** The deleting alone, since an officer's request also notes it for the audit trail, which needs the server. */
    private int erase(Mmsi mmsi) {
        store.get(Database.class)
                .execute("WITH earlier AS (DELETE FROM erasure) INSERT INTO erasure VALUES (?, '{}', now())", mmsi);
        store.get(VesselData.class).eraseAgain();
        return 0;
    }

    private int export(Selection first) {
        int count = 0;
        for (Selection selection = first; ; ) {
            Page<JsonNode> page = store.get(Frames.class).list(selection, null);
            count += page.items().size();
            String next = page.next();
            if (next == null) {
                return count;
            }
            selection = selection.page(first.limit(), Cursor.decode(next));
        }
    }

    /** Each round asks about the next day. The first third only warms up. */
    private void time(String name, int rounds, IntUnaryOperator question) {
        int warming = rounds / 3;
        long items = IntStream.range(0, warming)
                .map(round -> question.applyAsInt(round % DAYS))
                .sum();
        long[] wallNs = new long[rounds - warming];
        long before = cpuUs();
        for (int round = warming; round < rounds; round++) {
            long startNs = System.nanoTime();
            items += question.applyAsInt(round % DAYS);
            wallNs[round - warming] = System.nanoTime() - startNs;
        }
        double cpuMs = (cpuUs() - before) / 1e3 / wallNs.length;
        Arrays.sort(wallNs);
        say(
                "%s: median %.1f ms, CPU %.1f ms%s",
                name, wallNs[wallNs.length / 2] / 1e6, cpuMs, items == 0 ? "" : ", " + items / rounds + " items");
    }

    /** Of this thread and of PostgreSQL's processes. */
    private long cpuUs() {
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                        + postgres.descendants()
                                .mapToLong(process -> process.info()
                                        .totalCpuDuration()
                                        .orElse(Duration.ZERO)
                                        .toNanos())
                                .sum())
                / 1_000;
    }

    private long bytes() {
        return store.get(Database.class)
                .list(Size.class, "SELECT pg_database_size(current_database()) AS bytes")
                .get(0)
                .bytes;
    }

    private Instant noonOf(int day) {
        return firstDay.plus(Duration.ofHours(24L * day + 12));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
    private void say(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
