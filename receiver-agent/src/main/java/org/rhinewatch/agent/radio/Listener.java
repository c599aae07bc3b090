package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.time.Duration;

/** Makes frames of what arrives over a link, across its outages. Used from one thread. */
interface Listener {
    /** Arrivals are whole multiples of so many bytes. */
    int unit();

    /** How long the link may be quiet before it counts as hung. */
    Duration longestSilence();

    void accept(Intake.Arrival arrival) throws IOException;

    /** Nothing has come for a moment. */
    void idle();

    /** The connection has ended; another may follow. */
    void interrupt();

    void finish();
}
