package org.rhinewatch.agent.radio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import org.rhinewatch.agent.settings.Address;

/** A dongle behind {@code rtl_tcp}: twelve bytes of greeting, then samples; commands are a byte and a big-endian int. */
record RtlTcpLink(Address server, DongleTuning tuning, double gainDb, int ppm) implements Link {
    private static final int GREETING_BYTES = 12;
    private static final int GREETING_MS = 5000;
    private static final byte FREQUENCY = 1;
    private static final byte RATE = 2;
    private static final byte MANUAL_GAIN = 3;
    private static final byte GAIN = 4;
    private static final byte CORRECTION = 5;
    /** The server streams from the moment of connection, at whatever it was tuned to before. */
    private static final double SETTLING_S = 0.5;

    @Override
    public Connection open() throws IOException {
        Socket socket = TcpLink.connect(server);
        try {
            socket.setSoTimeout(GREETING_MS);
            if (!new String(socket.getInputStream().readNBytes(GREETING_BYTES), ISO_8859_1).startsWith("RTL0")) {
                throw new IOException(server + " does not greet as rtl_tcp does");
            }
            socket.getOutputStream().write(commands());
            int staleBytes = 2 * (int) (SETTLING_S * tuning.rateHz());
            if (socket.getInputStream().readNBytes(staleBytes).length < staleBytes) {
                throw new IOException(server + " closed the connection");
            }
            socket.setSoTimeout(0);
            return TcpLink.over(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private byte[] commands() {
        ByteBuffer commands = ByteBuffer.allocate(gainDb > 0 ? 25 : 20)
                .put(RATE)
                .putInt((int) Math.round(tuning.rateHz()))
                .put(CORRECTION)
                .putInt(ppm)
                .put(FREQUENCY)
                .putInt((int) tuning.tuning().centerHz())
                .put(MANUAL_GAIN)
                .putInt(gainDb > 0 ? 1 : 0);
        if (gainDb > 0) {
            commands.put(GAIN).putInt((int) Math.round(10 * gainDb));
        }
        return commands.array();
    }
}
