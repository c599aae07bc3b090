package org.rhinewatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Notices;

/**
 * A command's three streams, and the user's wish to stop it.
 *
 * @param watched whether a person sees the error stream, so that progress is worth showing
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean watched, Stop stop, Stop ended) {
    private static final Duration LONGEST_WINDING_DOWN = Duration.ofSeconds(45);

    public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean watched) {
        this(in, out, err, watched, new Stop(), new Stop());
    }

    /** On Ctrl-C or SIGTERM the command is asked to stop, and the process waits for it. */
    public static Terminal ofProcess() {
        // Kafka's client would otherwise complain that it has nowhere to log; what matters is said in sentences.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        Terminal terminal =
                new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isErrorStreamWatched());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.stop.request();
            terminal.ended.pause(LONGEST_WINDING_DOWN);
        }));
        return terminal;
    }

    public Notices notices() {
        return Notices.on(err);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, UTF_8);
    }

    /** Java's console exists only when the output is a terminal too, but progress matters most when that is a file. */
    private static boolean isErrorStreamWatched() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
