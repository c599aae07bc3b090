package org.rhinewatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** A mail server on loopback. It serves one sender at a time, so one that never hangs up stops all others. */
public final class Mailbox implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<String> mails = new CopyOnWriteArrayList<>();
    private final AtomicBoolean ignoresNext = new AtomicBoolean();

    public Mailbox() throws IOException {
        new Thread(this::serve, "mailbox").start();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Each with its headers. */
    public List<String> mails() {
        return mails;
    }

    /** Says nothing to the next sender. */
    public void ignoreNext() {
        ignoresNext.set(true);
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket sender = listener.accept()) {
                if (ignoresNext.getAndSet(false)) {
                    sender.getInputStream().readAllBytes();
                } else {
                    takeMail(
                            new BufferedReader(new InputStreamReader(sender.getInputStream(), UTF_8)),
                            new PrintStream(sender.getOutputStream(), true, UTF_8));
                }
            } catch (IOException | UncheckedIOException e) {
                // The test has ended, or the sender has hung up.
            }
        }
    }

    private void takeMail(BufferedReader in, PrintStream out) throws IOException {
        out.print("220 test\r\n");
        for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
            if (line.equals("DATA")) {
                out.print("354 go on\r\n");
                mails.add(in.lines()
                        .takeWhile(text -> !text.equals("."))
                        .collect(Collectors.joining("\n"))
                        .replace("=\n", ""));
            }
            out.print("250 ok\r\n");
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
