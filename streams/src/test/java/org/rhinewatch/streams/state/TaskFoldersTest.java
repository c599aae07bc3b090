package org.rhinewatch.streams.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.Record;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TaskFoldersTest {
    private static final class Idle implements Processor<String, String, String, String> {
        @Override
        public void process(Record<String, String> record) {}
    }

    @TempDir
    private Path folder;

    @Test
    void storesFollowTheirStepAndARemovedStepsAreDeleted() throws IOException {
        for (String store :
                List.of("0_0/rocksdb/removed", "1_0/rocksdb/first", "1_1/rocksdb/first", "2_0/rocksdb/second")) {
            Files.createDirectories(folder.resolve(store));
        }
        Topology topology = new Topology();
        for (String name : List.of("first", "second")) {
            topology.addSource(name + "-source", name)
                    .addProcessor(
                            name,
                            new StatefulTask<String, String>(
                                    Idle::new, List.of(Observations.Declaration.byGroup(name, String.class))),
                            name + "-source");
        }

        TaskFolders.renumber(folder, topology.describe());

        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.map(folder::relativize)
                            .filter(path -> path.getNameCount() == 3)
                            .map(Path::toString))
                    .containsExactlyInAnyOrder("0_0/rocksdb/first", "0_1/rocksdb/first", "1_0/rocksdb/second");
        }
    }
}
