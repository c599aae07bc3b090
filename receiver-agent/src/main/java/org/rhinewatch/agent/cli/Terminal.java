package org.rhinewatch.agent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;

/**
 * A command's three streams, and the user's wish to stop it.
 *
 * @param watched whether a person sees the error stream, so that progress is worth showing
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean watched, Signals signals) {
    public Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean watched) {
        this(in, out, err, watched, new Signals());
    }

    public static Terminal ofProcess() {
        // Kafka's client would otherwise complain that it has nowhere to log; what matters is said in sentences.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), false, UTF_8);
        PrintWriter out = new PrintWriter(new StandardOutput(Notices.on(err)), false, UTF_8);
        Terminal terminal = new Terminal(System.in, out, err, isErrorStreamWatched());
        Runtime.getRuntime().addShutdownHook(new Thread(terminal.signals::onShutdown));
        return terminal;
    }

    public Notices notices() {
        return Notices.on(err);
    }

    /** Java's console exists only when the output is a terminal too, but progress matters most when that is a file. */
    private static boolean isErrorStreamWatched() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return false;
        }
    }

    /** A PrintWriter hides why it failed. A full disk must be told; a reader that has had enough need not be. */
    private static final class StandardOutput extends FileOutputStream {
        private final Notices notices;
        private boolean failed;

        StandardOutput(Notices notices) {
            super(FileDescriptor.out);
            this.notices = notices;
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            try {
                super.write(bytes, offset, count);
            } catch (IOException e) {
                if (!failed && !"Broken pipe".equals(e.getMessage())) {
                    notices.say("The output cannot be written: " + Problem.reason(e) + ".");
                }
                failed = true;
                throw e;
            }
        }
    }
}
