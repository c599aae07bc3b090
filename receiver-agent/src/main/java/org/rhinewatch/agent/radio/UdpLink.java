package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import org.rhinewatch.agent.settings.Address;

/**
 * Datagrams that arrive at a port, as one stream.
 *
 * @param sentences some senders put one NMEA sentence in each datagram, without a line end
 */
record UdpLink(Address address, boolean sentences) implements Link {
    private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

    @Override
    public Connection open() throws IOException {
        DatagramSocket socket = new DatagramSocket(address.resolve());
        socket.setReceiveBufferSize(RECEIVE_BUFFER_BYTES);
        return new Connection() {
            @Override
            public int read(byte[] buffer) throws IOException {
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length - 1);
                int count;
                do {
                    packet.setLength(buffer.length - 1);
                    socket.receive(packet);
                    count = packet.getLength();
                } while (count == 0);
                if (sentences && count > 3 && buffer[count - 3] == '*') {
                    buffer[count++] = '\n';
                }
                return count;
            }

            @Override
            public void close() {
                socket.close();
            }
        };
    }
}
