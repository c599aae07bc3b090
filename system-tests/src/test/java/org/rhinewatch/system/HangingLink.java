package org.rhinewatch.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A link on loopback whose open connections can be made to swallow everything without closing, as a firewall's do. */
final class HangingLink implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(Command.freePort(), 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Set<Socket> hanging = ConcurrentHashMap.newKeySet();

    HangingLink(int targetPort) throws IOException {
        threads.execute(() -> accept(targetPort));
    }

    String address() {
        return "http://127.0.0.1:" + entrance.getLocalPort();
    }

    void hang() {
        hanging.addAll(sockets);
    }

    private void accept(int targetPort) {
        try {
            while (true) {
                Socket near = entrance.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), targetPort);
                sockets.addAll(List.of(near, far));
                threads.execute(() -> copy(near, far));
                threads.execute(() -> copy(far, near));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private void copy(Socket from, Socket to) {
        byte[] buffer = new byte[16_384];
        try {
            int count;
            while ((count = from.getInputStream().read(buffer)) > 0 && !hanging.contains(from)) {
                to.getOutputStream().write(buffer, 0, count);
            }
            if (!hanging.contains(from)) {
                to.shutdownOutput();
            }
        } catch (IOException gone) {
            // One end has closed.
        }
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }
}
