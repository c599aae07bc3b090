package org.rhinewatch.agent.radio;

import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import org.rhinewatch.agent.settings.Address;

/** A server that sends as soon as one connects. */
record TcpLink(Address server) implements Link {
    private static final int CONNECT_MS = 4000;

    @Override
    public Connection open() throws IOException {
        return over(connect(server));
    }

    static Socket connect(Address server) throws IOException {
        Socket socket = new Socket();
        try {
            socket.setKeepAlive(true);
            socket.connect(server.resolve(), CONNECT_MS);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    static Connection over(Socket socket) {
        return new Connection() {
            @Override
            public int read(byte[] buffer) throws IOException {
                int count = socket.getInputStream().read(buffer);
                if (count < 0) {
                    throw new IOException("the other side closed the connection");
                }
                return count;
            }

            @Override
            public void close() {
                discard(socket);
            }
        };
    }

    static void discard(Closeable socket) {
        try {
            socket.close();
        } catch (IOException alreadyBroken) {
            // Nothing was written, so nothing is lost.
        }
    }
}
