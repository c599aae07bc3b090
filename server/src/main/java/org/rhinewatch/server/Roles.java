package org.rhinewatch.server;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.core.topic.KafkaAccess;
import org.rhinewatch.ingest.IngestRole;
import org.rhinewatch.server.infra.KeyringFollower;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.lead.LeadBacklog;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.streams.StreamsRole;
import org.rhinewatch.web.live.DistressFeed;
import org.rhinewatch.web.live.LiveFeed;

/** Starts this process's roles, says when they work, and stops them. */
@Singleton
public class Roles implements QuarkusApplication {
    private final ServerConfig config;
    private final KafkaAccess kafka;
    private final MeterRegistry meters;
    private final SiteList sites;
    private final LeadBacklog leads;
    private final Instance<IngestRole> ingest;
    private final LiveFeed liveFeed;
    private final DistressFeed distressFeed;
    private final Database database;
    private final FirstLogin firstLogin;
    private final Watchdog watchdog = new Watchdog();
    private final Map<Role, BooleanSupplier> checks = new ConcurrentHashMap<>();
    private final List<Runnable> stops = new CopyOnWriteArrayList<>();

    Roles(
            ServerConfig config,
            @ConfigProperty(name = "rhinewatch.kafka-access") KafkaAccess kafka,
            MeterRegistry meters,
            SiteList sites,
            LeadBacklog leads,
            Instance<IngestRole> ingest,
            LiveFeed liveFeed,
            DistressFeed distressFeed,
            Database database,
            FirstLogin firstLogin) {
        this.config = config;
        this.kafka = kafka;
        this.meters = meters;
        this.sites = sites;
        this.leads = leads;
        this.ingest = ingest;
        this.liveFeed = liveFeed;
        this.distressFeed = distressFeed;
        this.database = database;
        this.firstLogin = firstLogin;
    }

    @Override
    public int run(String... args) throws InterruptedException {
        KeyringFollower keys = new KeyringFollower(kafka);
        stops.add(keys::close);
        if (config.roles().contains(Role.INGEST)) {
            IngestRole role = ingest.get();
            config.nmeaPort().ifPresent(port -> role.feedNmea(config.nmeaBind(), port, keys));
            role.start(config.instanceId(), keys);
            started(Role.INGEST, () -> role.isWorking() && database.isReachable(), role::stop);
            watchdog.watch(Role.INGEST, role::threadsBusyFor);
        }
        if (config.roles().contains(Role.STREAMS)) {
            StreamsRole role = new StreamsRole(
                    kafka, keys, config.partitions(), config.replicas(), config.stateFolder(), config.instanceId());
            started(Role.STREAMS, role::isWorking, role::close);
            watchdog.watch(Role.STREAMS, role::threadsBusyFor);
        }
        if (config.roles().contains(Role.WEB)) {
            firstLogin.ensure();
            liveFeed.start();
            distressFeed.start();
            stops.add(0, distressFeed::stop);
            stops.add(new Metrics(meters, kafka, sites, leads)::close);
            started(Role.WEB, database::isReachable, liveFeed::stop);
        }
        Thread announcer = new Thread(this::announce, "announcer");
        announcer.setDaemon(true);
        announcer.start();
        Quarkus.waitForExit();
        return 0;
    }

    private void started(Role role, BooleanSupplier isWorking, Runnable stop) {
        stops.add(0, stop);
        checks.put(role, isWorking);
    }

    private void announce() {
        try {
            while (!config.roles().stream().allMatch(this::isWorking)) {
                Thread.sleep(100);
            }
            System.out.println("Rhinewatch is ready at " + config.address());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean isWorking(Role role) {
        return checks.getOrDefault(role, () -> false).getAsBoolean()
                && stuckThreads(role).isEmpty();
    }

    List<String> stuckThreads(Role role) {
        return watchdog.stuckThreads(role);
    }

    void stop(@Observes ShutdownEvent event) {
        watchdog.close();
        stops.forEach(Runnable::run);
    }
}
