package org.rhinewatch.agent.radio;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A serial port at eight bits, no parity and one stop bit, as IEC 61162 has it. */
record SerialLink(String device, int baud) implements Link {
    private static final int POLL_MS = 200;

    static List<String> ports() throws IOException {
        try {
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> port.getSystemPortPath() + " (" + port.getPortDescription() + ")")
                    .toList();
        } catch (LinkageError e) {
            throw noLibrary(e);
        }
    }

    @Override
    public Connection open() throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no such serial port", e);
        } catch (LinkageError e) {
            throw noLibrary(e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, POLL_MS, 0);
        if (!port.openPort()) {
            throw new IOException(
                    "the port is in use, or this user may not open it (error " + port.getLastErrorCode() + ")");
        }
        return new Connection() {
            @Override
            public int read(byte[] buffer) throws IOException {
                int count = 0;
                // An unplugged port reads as empty for ever; only asking how much waits tells.
                while (count == 0 && port.bytesAvailable() >= 0) {
                    count = port.readBytes(buffer, buffer.length);
                }
                if (count <= 0) {
                    throw new IOException("the serial port is gone");
                }
                return count;
            }

            @Override
            public void close() {
                port.closePort();
            }
        };
    }

    private static IOException noLibrary(LinkageError cause) {
        return new IOException("the serial library cannot be loaded on this system", cause);
    }
}
