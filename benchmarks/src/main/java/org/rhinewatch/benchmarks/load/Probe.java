package org.rhinewatch.benchmarks.load;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.agent.publish.Publisher;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.acs.VhfCalls;
import org.rhinewatch.simulator.demo.ServerApi;
import org.rhinewatch.simulator.river.Station;

/** Hands single frames to an agent's publisher, and times how long each takes to show in the API. */
final class Probe implements AutoCloseable {
    private static final Station SITE = new Station(new SiteId("probe"), "Probe", new Position(40, 0));
    private static final int ONE_DISTRESS_IN = 5;

    private final ServerApi api;
    private final MemorySpool spool = new MemorySpool();
    private final Publisher publisher;
    private final List<Long> atisMs = new CopyOnWriteArrayList<>();
    private final List<Long> distressMs = new CopyOnWriteArrayList<>();
    private final Background background = new Background();

    Probe(ServerApi api) throws InterruptedException {
        this.api = api;
        SiteFile site = api.declare(SITE);
        publisher = new Publisher(Uplink.of(site), site.key(), spool, System.err::println);
        background.start("probe", this::run);
    }

    private void run(Stop stop) throws InterruptedException {
        for (int count = 1; stop.pause(Duration.ofMillis(200)); count++) {
            Instant sent = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            boolean distress = count % ONE_DISTRESS_IN == 0;
            spool.add(Frame.of(
                    SITE.id(),
                    null,
                    Reception.at(
                            sent,
                            false,
                            0,
                            distress ? Channel.DSC : Channel.of(String.valueOf(9 + count % ONE_DISTRESS_IN))),
                    distress
                            ? new Dsc(
                                    VhfCalls.distressAlert(Mmsi.of(244_000_000L + count), SITE.position(), sent),
                                    null,
                                    null)
                            : new Atis(new AtisCode("924404" + (1000 + count % 9000))),
                    0));
            while (api.list((distress ? "incidents" : "transmissions") + "?site=probe&from=" + sent)
                            .isEmpty()
                    && stop.pause(Duration.ofMillis(100))) {
                Thread.onSpinWait();
            }
            (distress ? distressMs : atisMs)
                    .add(Duration.between(sent, Instant.now()).toMillis());
        }
    }

    /** Of the probes since the last call. */
    String take() {
        background.requireUnbroken();
        return "ATIS " + take(atisMs) + "; distress " + take(distressMs);
    }

    private static String take(List<Long> timesMs) {
        List<Long> sorted = timesMs.stream().sorted().toList();
        timesMs.clear();
        return sorted.isEmpty()
                ? "none came through"
                : String.format(
                        Locale.ROOT,
                        "median %d ms, 99 %% %d ms of %d",
                        sorted.get(sorted.size() / 2),
                        sorted.get((int) Math.ceil(0.99 * sorted.size()) - 1),
                        sorted.size());
    }

    @Override
    public void close() {
        background.stop();
        publisher.close();
    }
}
