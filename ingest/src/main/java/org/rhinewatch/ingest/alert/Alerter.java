package org.rhinewatch.ingest.alert;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.store.alert.Notices;
import org.rhinewatch.store.alert.Recipient;
import org.rhinewatch.store.db.DistressListener;
import org.rhinewatch.store.db.ReservedConnections;
import org.rhinewatch.store.db.StoreException;

/** Sends what is due, to each recipient on a thread of its own, so that a dead one delays no distress. */
@Singleton
public class Alerter {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    /** So soon after the message before it, a further distress goes. */
    private static final Duration DISTRESS_PAUSE = Duration.ofMillis(250);

    private final Notices notices;
    private final Courier courier;
    private final DistressListener distress;
    private final String address;
    private Instant distressGathered = Instant.EPOCH;

    Alerter(
            Notices notices,
            Courier courier,
            ReservedConnections database,
            @ConfigProperty(name = "rhinewatch.server.address") String address) {
        this.notices = notices;
        this.courier = courier;
        this.distress = new DistressListener(database);
        this.address = address;
    }

    public boolean sendDigests() throws InterruptedException {
        notices.gather(Notices.Lane.DIGEST);
        send(Notices.Lane.DIGEST);
        Thread.sleep(PAUSE.toMillis());
        return true;
    }

    public boolean sendDistress() {
        if (distress.changedWithin(DISTRESS_PAUSE)
                || distressGathered.plus(PAUSE).isBefore(Instant.now())) {
            notices.gather(Notices.Lane.DISTRESS);
            distressGathered = Instant.now();
        }
        send(Notices.Lane.DISTRESS);
        return true;
    }

    private void send(Notices.Lane lane) {
        for (Recipient recipient : notices.claimDue(lane)) {
            Thread sender = new Thread(() -> tell(recipient, lane), "alert");
            sender.setDaemon(true);
            sender.start();
        }
    }

    private void tell(Recipient recipient, Notices.Lane lane) {
        try {
            deliver(recipient, lane, notices.waitingFor(recipient, lane));
        } catch (StoreException | InterruptedException e) {
            // The claim runs out, and the notices are sent then.
        }
    }

    private void deliver(Recipient recipient, Notices.Lane lane, List<Notices.Notice> waiting)
            throws InterruptedException {
        try {
            if (!waiting.isEmpty()) {
                courier.carry(Message.of(waiting, address), recipient);
            }
        } catch (IOException | RuntimeException e) {
            notices.failed(recipient, lane, Objects.requireNonNullElse(e.getMessage(), "It cannot be reached."));
            return;
        }
        notices.sent(recipient, lane, waiting);
    }
}
