package org.rhinewatch.agent.publish;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.SiteKey;

/** A way to the server. */
public interface Uplink {
    Duration PATIENCE = Duration.ofSeconds(60);

    static Uplink of(SiteFile site) {
        SiteFile.Web web = site.web();
        return web != null ? Https.to(web, site.certificate()) : Kafka.of(site);
    }

    /** To begin a sentence with. */
    String name();

    /** How long it may confirm nothing before it counts as unreachable. */
    default Duration patience() {
        return PATIENCE;
    }

    /** Gives the sentence that says what is wrong, if anything is. */
    Optional<String> probe();

    Sender open(SiteKey key, Notices notices);

    /** A sentence without its full stop. */
    default String unreachable() {
        return name() + " is not reachable";
    }

    /** One thread sends; another may close. */
    interface Sender extends AutoCloseable {
        /**
         * Returns once the server has them all.
         *
         * @throws IOException with a sentence without its full stop; any of the frames may have arrived
         */
        void send(List<Frame> frames) throws IOException, InterruptedException;

        @Override
        default void close() {}
    }
}
