package org.rhinewatch.store.block;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Sql;
import org.rhinewatch.store.db.Where;

/**
 * The blocks of one kind. Writers only add pieces, so they wait for nobody and leave no dead rows among the blocks. Readers get a
 * block and its pieces from one snapshot, so they cannot tell whether those have been merged.
 *
 * <p>Conditions may name the columns {@code site}, {@code time} and {@code keys}.
 *
 * @param span a block's length of time
 */
public record Blocks<T>(String kind, ChronoUnit span, BlockFormat<T> format) {
    private static final long LOCK = 0x426c6f63;
    private static final int MOST_ROWS_AT_ONCE = 256;
    private static final int MOST_SITES_AT_ONCE = 32;
    private static final int TIMES_IN_A_TRANSACTION = 16;

    /** A block that keeps getting pieces is merged after this long all the same. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    private static final String ADD_DAY =
            "SELECT add_ais_day((?::timestamptz AT TIME ZONE 'UTC')::date) AS partitioned";

    public interface Visitor<T> {
        /**
         * @param blocks those of one time, by site
         * @return whether to go on
         */
        boolean visit(List<Block<T>> blocks) throws SQLException;
    }

    /** The blocks of some sites at one time. */
    private record Row(Instant time, List<SiteId> sites) {}

    private record Day(@Nullable Boolean partitioned) {}

    /** Whoever changes blocks holds this until the commit. */
    public static void lock(Sql sql) throws SQLException {
        sql.execute("SELECT pg_advisory_xact_lock(?)", LOCK);
    }

    /** Stands for a table of the blocks and their pieces. */
    public String rows() {
        return "(SELECT site, time, keys, data, NULL::timestamptz AS stored_at FROM " + merged() + " WHERE kind = '"
                + kind + "' UNION ALL SELECT site, time, keys, data, stored_at FROM piece WHERE kind = '" + kind
                + "') stored";
    }

    /** By time and site. */
    public List<Block<T>> read(Sql sql, Where where) throws SQLException {
        return query(sql, "SELECT site, time, data, stored_at FROM " + rows() + where, where.parameters());
    }

    /** By time and site. The statement gives the columns site, time, data and stored_at. */
    public List<Block<T>> query(Sql sql, String statement, @Nullable Object... parameters) throws SQLException {
        Map<Place, Block<T>> blocks =
                new TreeMap<>(Comparator.comparing(Place::time).thenComparing(Place::site));
        sql.forEach(
                statement,
                row -> blocks.computeIfAbsent(
                                new Place(new SiteId(row.getString("site")), Sql.time(row, "time")),
                                place -> new Block<>(format, place))
                        .add(
                                row.getBytes("stored_at") == null ? null : Sql.time(row, "stored_at"),
                                row.getBytes("data")),
                parameters);
        return List.copyOf(blocks.values());
    }

    /** Goes through any number of blocks in the order of time, and fetches few more than are visited. */
    public void scan(Sql sql, Where where, boolean newestFirst, Visitor<T> visitor) throws SQLException {
        Instant last = null;
        for (int limit = 1; ; limit = Math.min(4 * limit, MOST_ROWS_AT_ONCE)) {
            Where rest = where.copy().and(newestFirst ? "time < ?" : "time > ?", last);
            Map<Instant, List<Block<T>>> byTime = new TreeMap<>(
                    newestFirst ? Comparator.<Instant>reverseOrder() : Comparator.<Instant>naturalOrder());
            query(
                            sql,
                            "SELECT site, time, data, stored_at FROM " + rows() + rest + "ORDER BY time "
                                    + (newestFirst ? "DESC" : "ASC") + " FETCH FIRST " + limit + " ROWS WITH TIES",
                            rest.parameters())
                    .forEach(block -> byTime.computeIfAbsent(block.place().time(), any -> new ArrayList<>())
                            .add(block));
            if (byTime.isEmpty()) {
                return;
            }
            for (Map.Entry<Instant, List<Block<T>>> time : byTime.entrySet()) {
                if (!visitor.visit(time.getValue())) {
                    return;
                }
                last = time.getKey();
            }
        }
    }

    public void forEach(Sql sql, Where where, Consumer<Block<T>> reader) throws SQLException {
        scan(sql, where, false, blocks -> {
            blocks.forEach(reader);
            return true;
        });
    }

    /** Only those that have pieces. */
    public void forEachUnmerged(Sql sql, Where where, Consumer<Block<T>> reader) throws SQLException {
        for (Row row : sql.list(
                Row.class,
                inRows("SELECT DISTINCT site, time FROM piece" + where + "AND kind = '" + kind + "'"),
                where.parameters())) {
            read(sql, new Where().and("time = ? AND site = ANY (?)", row.time, row.sites))
                    .forEach(reader);
        }
    }

    /** Merges the pieces of the blocks whose time is over and that have had none for so long. Tells whether there were any. */
    public boolean mergePieces(Database database, Duration quiet) {
        return rewrite(database, null, """
                SELECT site, time FROM piece WHERE kind = ? AND time < now() - interval '1 minute' GROUP BY 1, 2
                HAVING time < now() - ?::interval AND max(stored_at) <= now() - ?::interval OR min(stored_at) < now() - ?::interval""", kind, span.getDuration(), quiet, LONGEST_WAIT);
    }

    /** Pieces are left to be merged, since those of slots have yet to be counted. */
    public void delete(Database database, Where where) {
        database.inTransaction(sql -> {
            lock(sql);
            for (String table : tables()) {
                sql.execute("DELETE FROM " + table + where + "AND kind = '" + kind + "'", where.parameters());
            }
        });
    }

    /** Replaces the items of each block that meets the condition, a few blocks in each transaction. */
    public void rewrite(Database database, Where where, BiFunction<Place, List<T>, List<T>> change) {
        rewrite(database, change, "SELECT DISTINCT site, time FROM " + rows() + where, where.parameters());
    }

    /** @param change null to merge only */
    private boolean rewrite(
            Database database,
            @Nullable BiFunction<Place, List<T>, List<T>> change,
            String places,
            Object... parameters) {
        List<Row> rows = database.list(Row.class, inRows(places), parameters);
        for (int first = 0; first < rows.size(); first += TIMES_IN_A_TRANSACTION) {
            List<Row> some = rows.subList(first, Math.min(rows.size(), first + TIMES_IN_A_TRANSACTION));
            database.inTransaction(sql -> {
                lock(sql);
                for (Row row : some) {
                    rewrite(sql, row, change);
                }
            });
        }
        return !rows.isEmpty();
    }

    private void rewrite(Sql sql, Row row, @Nullable BiFunction<Place, List<T>, List<T>> change) throws SQLException {
        Boolean partitioned = isAis() ? sql.list(Day.class, ADD_DAY, row.time).get(0).partitioned : Boolean.FALSE;
        // Mere merging can wait for its partition.
        if (partitioned == null && change == null) {
            return;
        }
        String there = " WHERE kind = '" + kind + "' AND time = ? AND site = ANY (?)";
        List<Block.Contents<T>> blocks = query(
                        sql,
                        "WITH taken AS (DELETE FROM piece" + there + " RETURNING site, time, data, stored_at)"
                                + " SELECT * FROM taken UNION ALL SELECT site, time, data, NULL FROM " + merged()
                                + there,
                        row.time,
                        row.sites,
                        row.time,
                        row.sites)
                .stream()
                .map(Block::unpack)
                .toList();
        format.merged(sql, blocks);
        List<SiteId> replaced = new ArrayList<>();
        BlockRows written = new BlockRows();
        for (Block.Contents<T> block : blocks) {
            List<T> items = change == null ? block.items() : change.apply(block.place(), block.items());
            if (!items.equals(block.before())) {
                if (!block.before().isEmpty()) {
                    replaced.add(block.place().site());
                }
                if (!items.isEmpty()) {
                    written.add(this, block.place(), items);
                }
            }
        }
        for (String table : replaced.isEmpty() ? List.<String>of() : tables()) {
            sql.execute("DELETE FROM " + table + there, row.time, replaced);
        }
        written.writeTo(sql, Boolean.TRUE.equals(partitioned) ? "ais_block" : "block");
    }

    private static String inRows(String places) {
        return "SELECT time, array_agg(site) AS sites FROM (SELECT *, row_number() OVER (PARTITION BY time) AS number FROM ("
                + places + ") places) numbered GROUP BY time, number / " + MOST_SITES_AT_ONCE + " ORDER BY time";
    }

    private boolean isAis() {
        return kind.equals(FrameType.AIS.toString());
    }

    private List<String> tables() {
        return isAis() ? List.of("ais_block", "block") : List.of("block");
    }

    private String merged() {
        return isAis() ? "(SELECT * FROM ais_block UNION ALL SELECT * FROM block) merged" : "block";
    }
}
