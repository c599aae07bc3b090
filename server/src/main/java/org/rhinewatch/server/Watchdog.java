package org.rhinewatch.server;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notices a role whose thread has stopped getting on, and logs where that thread stands. */
final class Watchdog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
    /** No step of a role takes so long, even in a backlog. */
    private static final Duration STUCK = Duration.ofSeconds(30);

    private static final int EVERY_S = 2;

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Map<Role, List<String>> stuck = new ConcurrentHashMap<>();

    /** @param threadsBusyFor gives the names of the role's threads that have been at one step for so long */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until it is closed.
    void watch(Role role, Function<Duration, List<String>> threadsBusyFor) {
        timer.scheduleWithFixedDelay(() -> note(role, threadsBusyFor.apply(STUCK)), EVERY_S, EVERY_S, TimeUnit.SECONDS);
    }

    List<String> stuckThreads(Role role) {
        return stuck.getOrDefault(role, List.of());
    }

    private void note(Role role, List<String> threads) {
        List<String> before = stuckThreads(role);
        String name = role.name().toLowerCase(Locale.ROOT);
        threads.stream()
                .filter(thread -> !before.contains(thread))
                .forEach(thread -> LOG.warn(
                        "The role {} is stuck: \"{}\" has been at one step for over {} s{}",
                        name,
                        thread,
                        STUCK.toSeconds(),
                        stackOf(thread)));
        if (threads.isEmpty() && !before.isEmpty()) {
            LOG.warn("The role {} is no longer stuck", name);
        }
        stuck.put(role, threads);
    }

    private static String stackOf(String threadName) {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().equals(threadName))
                .flatMap(thread -> Stream.of(thread.getValue()))
                .map(frame -> "\n\tat " + frame)
                .collect(Collectors.joining());
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
