package org.rhinewatch.core.topic;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Properties;

/** How the server's own clients reach Kafka, as the text of a Kafka client's properties file. */
public record KafkaAccess(String text) {
    /** A copy, for a client to add its own to. */
    public Properties settings() {
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return settings;
    }

    public String addresses() {
        return settings().getProperty("bootstrap.servers", "");
    }

    @Override
    public String toString() {
        return addresses();
    }
}
