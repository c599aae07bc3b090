package org.rhinewatch.agent.settings;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and port. A port alone means this machine's loopback, so that nothing listens to the network unasked. */
public record Address(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:([\\w.-]+|\\[[\\p{XDigit}:.]+]):)?(\\d{1,5})");

    static Address parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an address like 127.0.0.1:10110");
        }
        return new Address(
                parts.group(1) == null ? "127.0.0.1" : parts.group(1), Values.whole(parts.group(2), 1, 65_535));
    }

    /** Looked up on each call: the name may have moved since the last connection. */
    public InetSocketAddress resolve() throws UnknownHostException {
        return new InetSocketAddress(InetAddress.getByName(host), port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
