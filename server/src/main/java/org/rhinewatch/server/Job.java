package org.rhinewatch.server;

import io.quarkus.runtime.QuarkusApplication;

/** A command of the server's program. */
interface Job {
    /** Brings up what it needs, and gives the application for Quarkus to run. */
    Class<? extends QuarkusApplication> prepare(Services services);
}
