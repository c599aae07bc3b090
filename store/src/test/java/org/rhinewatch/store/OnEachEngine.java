package org.rhinewatch.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Services;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.result.Results;
import org.rhinewatch.store.upkeep.BlockMerger;

/** Runs each test in a new database, once on plain PostgreSQL and once on TimescaleDB. */
@ParameterizedClass
@EnumSource(Engine.class)
public abstract class OnEachEngine {
    protected static final SiteId KAUB = new SiteId("kaub");
    protected static final Mmsi SHIP = new Mmsi("211000001");
    protected static final Mmsi OTHER = new Mmsi("244000002");
    protected static final Selection ALL = Selection.first(10_000);

    @Parameter
    protected Engine engine;

    protected String url;
    private Services services;

    protected String newDatabase() {
        return engine.migratedDatabase();
    }

    @BeforeEach
    void open() {
        url = newDatabase();
        services = new Services(url);
    }

    @AfterEach
    protected void close() {
        if (services != null) {
            services.close();
        }
    }

    /** As a new process would, on this or another database. */
    protected void reopen(String otherUrl) {
        close();
        url = otherUrl;
        services = new Services(url);
    }

    protected <T> T the(Class<T> service) {
        return services.get(service);
    }

    protected void execute(String command, Object... parameters) {
        the(Database.class).execute(command, parameters);
    }

    private record Count(long count) {}

    protected long count(String rows) {
        return the(Database.class)
                .list(Count.class, "SELECT count(*) FROM " + rows)
                .get(0)
                .count;
    }

    protected void add(Object... frames) {
        the(Frames.class)
                .add(Stream.of(frames)
                        .map(frame -> ReceivedFrame.read(frame.toString()))
                        .toList());
    }

    protected void write(Result... results) {
        the(Results.class).write(List.of(results));
    }

    protected void merge() {
        the(BlockMerger.class).merge(Duration.ZERO);
    }

    /** Checks that merging the pieces changes nothing that a reader sees. */
    protected void beforeAndAfterMerging(Runnable check) {
        check.run();
        merge();
        assertThat(count("piece")).isZero();
        check.run();
    }

    protected List<String> storedFrames() {
        return the(Frames.class).received(ALL, Frames.ALL_TYPES).items().stream()
                .map(ReceivedFrame::text)
                .toList();
    }

    protected static List<String> texts(Object... frames) {
        return Stream.of(frames).map(Object::toString).toList();
    }

    protected void declareKaub() {
        execute("INSERT INTO site VALUES ('kaub', 'Kaub', 50.085, 7.765, 'inland', 20, false, true)");
    }
}
