package org.rhinewatch.web.evidence;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Who issues the documents, and with what. What is not set is left blank, to be filled in by hand. */
@Singleton
public class Office {
    private final String name;
    private final String address;
    private final String country;
    private final String software;

    Office(
            @ConfigProperty(name = "rhinewatch.authority.name") Optional<String> name,
            @ConfigProperty(name = "rhinewatch.authority.address") Optional<String> address,
            @ConfigProperty(name = "rhinewatch.authority.country") Optional<String> country,
            @ConfigProperty(name = "quarkus.application.version") String version) {
        this.name = name.orElse("");
        this.address = address.orElse("");
        this.country = country.orElse("");
        software = "Rhinewatch " + version;
    }

    String name() {
        return name;
    }

    String address() {
        return address;
    }

    String country() {
        return country;
    }

    String software() {
        return software;
    }
}
