package org.rhinewatch.streams;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.Metric;

/** Tells from Kafka's metrics which stream threads stand still. One that is merely slow does not. */
final class ThreadProgress {
    private static final Set<String> STEPS = Set.of("process-total", "punctuate-total");

    private record LastStep(double total, long seenNanos) {}

    private final Map<String, LastStep> lastSteps = new HashMap<>();

    /** The threads that have neither asked for records nor finished one in so long. It must be asked every few seconds. */
    synchronized List<String> standingFor(Duration time, List<? extends Metric> metrics) {
        Map<String, Double> steps = new HashMap<>();
        Set<String> notAsking = new HashSet<>();
        for (Metric metric : metrics) {
            String name = metric.metricName().name();
            Map<String, String> tags = metric.metricName().tags();
            if (STEPS.contains(name) && metric.metricName().group().equals("stream-thread-metrics")) {
                steps.merge(tags.getOrDefault("thread-id", ""), (Double) metric.metricValue(), Double::sum);
            } else if (name.equals("last-poll-seconds-ago") && (Double) metric.metricValue() > time.toSeconds()) {
                notAsking.add(tags.getOrDefault("client-id", ""));
            }
        }
        long nowNanos = System.nanoTime();
        lastSteps.keySet().retainAll(steps.keySet());
        steps.forEach((thread, total) -> lastSteps.merge(
                thread, new LastStep(total, nowNanos), (old, now) -> old.total == now.total ? old : now));
        return lastSteps.entrySet().stream()
                .filter(last -> nowNanos - last.getValue().seenNanos > time.toNanos()
                        && notAsking.contains(last.getKey() + "-consumer"))
                .map(Map.Entry::getKey)
                .toList();
    }
}
