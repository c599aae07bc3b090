package org.rhinewatch.streams.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.streams.TopologyDescription;

/**
 * Kafka Streams names a task's folder by its step's place in the topology. When a release adds or removes a step, the
 * later ones would each fetch a week of state from Kafka again and leave their old copies behind. This renames them.
 */
public final class TaskFolders {
    private static final Pattern NAME = Pattern.compile("(\\d+)_(\\d+)(\\.moving)?");

    private TaskFolders() {}

    /** @param folder the application's, while it does not run */
    public static void renumber(Path folder, TopologyDescription topology) throws IOException {
        Map<String, Integer> stepOfStore = new HashMap<>();
        for (TopologyDescription.Subtopology step : topology.subtopologies()) {
            for (TopologyDescription.Node node : step.nodes()) {
                if (node instanceof TopologyDescription.Processor task) {
                    task.stores().forEach(store -> stepOfStore.put(store, step.id()));
                }
            }
        }
        // By way of another name, since its new one may still be taken.
        Map<Path, Path> moves = new HashMap<>();
        for (Path task : children(folder)) {
            Matcher name = NAME.matcher(task.getFileName().toString());
            List<Path> stores = children(task.resolve("rocksdb"));
            if (name.matches() && !stores.isEmpty()) {
                Path due = stores.stream()
                        .flatMap(store -> Stream.ofNullable(
                                stepOfStore.get(store.getFileName().toString())))
                        .findFirst()
                        .map(step -> folder.resolve(step + "_" + name.group(2)))
                        .orElse(null);
                if (due == null) {
                    delete(task);
                } else if (!due.equals(task)) {
                    moves.put(Files.move(task, folder.resolve(name.group(1) + "_" + name.group(2) + ".moving")), due);
                }
            }
        }
        for (Map.Entry<Path, Path> move : moves.entrySet()) {
            delete(move.getValue());
            Files.move(move.getKey(), move.getValue());
        }
    }

    /** State that was kept for another number of partitions is deleted, and so is fetched from Kafka again. */
    public static void dropUnlessFor(Path folder, int partitions) throws IOException {
        Path note = folder.resolveSibling("partitions");
        String now = String.valueOf(partitions);
        // Release 0.1.0 left no note, and its number could not change.
        boolean same = Files.exists(note)
                ? Files.readString(note).equals(now)
                : children(folder).stream().anyMatch(task -> task.toString().endsWith("_" + (partitions - 1)));
        if (!same) {
            delete(folder);
        }
        Files.createDirectories(folder);
        Files.writeString(note, now);
    }

    private static List<Path> children(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.sorted().toList();
        }
    }

    private static void delete(Path path) throws IOException {
        for (Path child : children(path)) {
            delete(child);
        }
        Files.deleteIfExists(path);
    }
}
