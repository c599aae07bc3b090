package org.rhinewatch.ingest.alert;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.store.alert.Notices;
import org.rhinewatch.store.alert.Recipient;
import org.rhinewatch.store.db.StoreException;

/** Sends what is due, to each recipient on a thread of its own, so that a dead one delays no distress. */
@Singleton
public class Alerter {
    private static final long PAUSE_MS = 1_000;

    private final Notices notices;
    private final Courier courier;
    private final String address;

    Alerter(Notices notices, Courier courier, @ConfigProperty(name = "rhinewatch.server.address") String address) {
        this.notices = notices;
        this.courier = courier;
        this.address = address;
    }

    public boolean sendDue() throws InterruptedException {
        notices.gather();
        for (Recipient recipient : notices.claimDue()) {
            Thread sender = new Thread(() -> tell(recipient), "alert");
            sender.setDaemon(true);
            sender.start();
        }
        Thread.sleep(PAUSE_MS);
        return true;
    }

    private void tell(Recipient recipient) {
        try {
            deliver(recipient, notices.waitingFor(recipient));
        } catch (StoreException | InterruptedException e) {
            // The claim runs out, and the notices are sent then.
        }
    }

    private void deliver(Recipient recipient, List<Notices.Notice> waiting) throws InterruptedException {
        try {
            courier.carry(Message.of(waiting, address), recipient);
        } catch (IOException | RuntimeException e) {
            notices.failed(recipient, Objects.requireNonNullElse(e.getMessage(), "It cannot be reached."));
            return;
        }
        notices.sent(recipient, waiting);
    }
}
