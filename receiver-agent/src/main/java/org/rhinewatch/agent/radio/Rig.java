package org.rhinewatch.agent.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import org.rhinewatch.agent.hf.HfModem;
import org.rhinewatch.agent.settings.Address;

/** A receiver behind Hamlib's {@code rigctld}, in its default protocol. It is only ever tuned, never keyed. */
final class Rig implements AutoCloseable {
    private static final int ANSWER_MS = 3_000;
    private static final int LONGEST_ANSWER = 80;

    private final Socket socket;

    /** Started with {@code --vfo}, the daemon wants one named in each command. */
    private String vfo = "";

    private Rig(Socket socket) {
        this.socket = socket;
    }

    static Rig connect(Address server) throws IOException {
        Rig rig = new Rig(TcpLink.connect(server));
        try {
            rig.socket.setSoTimeout(ANSWER_MS);
            rig.socket.setTcpNoDelay(true);
            // Older daemons answer "CHKVFO 1".
            rig.vfo = rig.ask("\\chk_vfo").matches("(CHKVFO )?1") ? "currVFO " : "";
            return rig;
        } catch (IOException e) {
            rig.close();
            throw e;
        }
    }

    /** Puts an assigned frequency in the middle of the audio. */
    void tune(long frequencyHz) throws IOException {
        order("F " + vfo + (frequencyHz - HfModem.AUDIO_CENTRE_HZ));
    }

    /** With the radio's usual passband. */
    void chooseUpperSideband() throws IOException {
        order("M " + vfo + "USB 0");
    }

    @Override
    public void close() {
        TcpLink.discard(socket);
    }

    private void order(String command) throws IOException {
        String answer = ask(command);
        if (!answer.equals("RPRT 0")) {
            throw new IOException("'" + command + "' was answered with '" + answer + "'");
        }
    }

    private String ask(String command) throws IOException {
        socket.getOutputStream().write((command + "\n").getBytes(US_ASCII));
        InputStream in = socket.getInputStream();
        StringBuilder answer = new StringBuilder();
        for (int next = in.read(); next != '\n' && answer.length() < LONGEST_ANSWER; next = in.read()) {
            if (next < 0) {
                throw new IOException("the other side closed the connection");
            }
            answer.append(next >= ' ' && next <= '~' ? (char) next : ' ');
        }
        return answer.toString().strip();
    }
}
