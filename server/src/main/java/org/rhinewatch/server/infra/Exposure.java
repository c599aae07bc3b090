package org.rhinewatch.server.infra;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens and under which address others know it. Anything but loopback is encrypted.
 *
 * @param tls null on loopback
 */
public record Exposure(String bind, URI address, @Nullable Certificates tls) {
    /** @param given the address, where it is not simply the one that is bound */
    public static Exposure of(DataFolder folder, String bind, int port, @Nullable URI given) {
        try {
            InetAddress bound = InetAddress.getByName(bind);
            List<String> own = NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(Inet4Address.class::isInstance)
                    .sorted(Comparator.comparing(InetAddress::isLoopbackAddress))
                    .map(InetAddress::getHostAddress)
                    .toList();
            URI address = given != null
                    ? given
                    : new URI(
                            bound.isLoopbackAddress() ? "http" : "https",
                            null,
                            bound.isAnyLocalAddress() ? own.get(0) : bind,
                            port,
                            "/",
                            null,
                            null);
            if (bound.isLoopbackAddress()) {
                return new Exposure(bind, address, null);
            }
            Set<String> hosts = new LinkedHashSet<>(List.of(address.getHost().replaceAll("[\\[\\]]", ""), "localhost"));
            hosts.addAll(own);
            return new Exposure(bind, address, Certificates.issue(folder, hosts));
        } catch (IOException | URISyntaxException e) {
            throw new StartException("The address " + bind + " cannot be used: " + e.getMessage() + ".", e);
        }
    }

    /** Whether only a proxy makes it reachable, which passes HTTP and not Kafka. */
    public boolean isBehindAProxy() {
        return tls == null && address.getScheme().equals("https");
    }

    /** As Kafka writes a host. */
    String kafkaHost() {
        return tls == null ? Ports.LOOPBACK : address.getHost();
    }
}
