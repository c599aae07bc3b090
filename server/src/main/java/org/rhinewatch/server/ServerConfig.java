package org.rhinewatch.server;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.Set;

/** What {@link Services} found out before Quarkus started, and the environment's credentials. */
@ConfigMapping(prefix = "rhinewatch.server")
public interface ServerConfig {
    Set<Role> roles();

    Path stateFolder();

    /** Lasts as long as the data folder. */
    String instanceId();

    /** Where people find the pages. */
    String address();

    OptionalInt nmeaPort();

    String nmeaBind();

    int partitions();

    int replicas();
}
