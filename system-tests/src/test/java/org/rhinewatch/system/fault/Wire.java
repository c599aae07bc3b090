package org.rhinewatch.system.fault;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** A link on loopback that can be cut, and made slow. */
final class Wire implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final IntSupplier target;
    private volatile boolean cut;
    private volatile long bytesASecond = Long.MAX_VALUE;

    Wire(IntSupplier target) throws IOException {
        this.target = target;
        start(this::accept);
    }

    int port() {
        return entrance.getLocalPort();
    }

    void limit(long towardsTheTarget) {
        bytesASecond = towardsTheTarget;
    }

    void cut() {
        cut = true;
        open.forEach(this::hangUp);
    }

    void mend() {
        cut = false;
    }

    private void accept() {
        while (!entrance.isClosed()) {
            Socket far = new Socket();
            Socket near = far;
            try {
                near = entrance.accept();
                open.addAll(List.of(near, far));
                if (cut) {
                    throw new IOException("cut");
                }
                far.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), target.getAsInt()));
                Socket caller = near;
                start(() -> copy(caller, far, true));
                start(() -> copy(far, caller, false));
            } catch (IOException e) {
                hangUp(near);
                hangUp(far);
            }
        }
    }

    private void copy(Socket from, Socket to, boolean limited) {
        byte[] buffer = new byte[16_384];
        try {
            to.setTcpNoDelay(true);
            for (int count = from.getInputStream().read(buffer);
                    count > 0;
                    count = from.getInputStream().read(buffer)) {
                to.getOutputStream().write(buffer, 0, count);
                LockSupport.parkNanos(limited ? count * 1_000_000_000L / bytesASecond : 0);
            }
        } catch (IOException e) {
            // One end is gone, and the other is told below.
        }
        hangUp(from);
        hangUp(to);
    }

    private void hangUp(Socket socket) {
        open.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "wire");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        cut();
    }
}
