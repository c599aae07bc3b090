package org.rhinewatch.server.infra;

import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds and checks TCP ports. */
public final class Ports {
    static final String LOOPBACK = "127.0.0.1";

    /** A port stays free until its service has started, and must not be given to a second one meanwhile. */
    private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

    private Ports() {}

    public static void requireFree(String host, int port, String advice) {
        // A program that is being started meanwhile may still hold the socket with which it was just found free.
        if (host.equals(LOOPBACK) && GIVEN.contains(port)) {
            return;
        }
        try {
            probe(host, port);
        } catch (IOException e) {
            boolean taken =
                    e instanceof BindException && String.valueOf(e.getMessage()).contains("in use");
            throw new StartException(
                    taken
                            ? "Port " + port + " is in use; " + advice + "."
                            : "Port " + port + " cannot be opened on " + host + " (" + e.getMessage() + ").",
                    e);
        }
    }

    /** From below the range that outgoing connections take theirs from, so that it stays free across a restart. */
    static int free() {
        return new Random()
                .ints(200, 20_000, 32_000)
                .filter(port -> GIVEN.add(port) && isFree(port))
                .findFirst()
                .orElseThrow(() -> new StartException("No port can be opened on " + LOOPBACK + "."));
    }

    private static boolean isFree(int port) {
        try {
            probe(LOOPBACK, port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static void probe(String host, int port) throws IOException {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        }
    }
}
