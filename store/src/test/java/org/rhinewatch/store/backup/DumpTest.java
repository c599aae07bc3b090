package org.rhinewatch.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.store.Samples.load;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.testing.FrameText.speech;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.store.Engine;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.load.LoadStep;
import org.rhinewatch.store.load.Loads;
import org.rhinewatch.store.traffic.Vessels;

class DumpTest extends OnEachEngine {
    @Test
    void blocksAndPiecesAreRestoredIntoPlainPostgres(@TempDir Path folder) throws IOException {
        Object[] frames = {
            position(1, SHIP), speech("kaub", "10", 2, 5), position(86_400, SHIP), position(86_401, OTHER)
        };
        add(frames[0], frames[1], frames[2]);
        merge();
        add(frames[3]);
        write(load(0, 3, 1), load(20, 3, 1));
        Path file = folder.resolve("backup.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            dump().writeTo(zip);
        }

        reopen(Engine.POSTGRESQL.emptyDatabase());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            dump().restore(zip);
        }

        beforeAndAfterMerging(() -> assertThat(storedFrames()).isEqualTo(texts(frames)));
        assertThat(the(Vessels.class).track(SHIP, null, null)).hasSize(2);
        assertThat(the(Loads.class).list(ALL, null, Duration.ofDays(1)).items())
                .extracting(LoadStep::busyS)
                .containsExactly(6.0);
    }

    private Dump dump() {
        return new Dump(the(Database.class), () -> Engine.migrations(url).load());
    }
}
