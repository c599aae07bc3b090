package org.rhinewatch.agent.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.rhinewatch.agent.input.LineSplitter;
import org.rhinewatch.agent.input.Threads;

/** A program that writes to its standard output. No shell comes between. */
record ProgramLink(List<String> command, Path folder) implements Link {
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final int LONGEST_REMARK = 200;

    @Override
    public Connection open() throws IOException {
        return new Running(command.get(0), start(new ProcessBuilder(command)));
    }

    /** Runs the program to its end, which must come soon, and gives the lines that it printed. */
    List<String> ask() throws IOException {
        Process process = start(new ProcessBuilder(command).redirectErrorStream(true));
        List<String> lines = new ArrayList<>();
        Thread reader = Threads.start(
                "answer",
                () -> split(process.getInputStream(), new LineSplitter(line -> {
                    if (lines.size() < 1000) {
                        lines.add(line);
                    }
                })));
        boolean ended = Threads.await(reader, GRACE.multipliedBy(10));
        end(process);
        if (!ended) {
            throw new IOException(command.get(0) + " does not answer");
        }
        return lines;
    }

    private Process start(ProcessBuilder builder) throws IOException {
        try {
            builder.environment().put("LC_ALL", "C");
            Process process =
                    builder.directory(folder.toAbsolutePath().toFile()).start();
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new IOException("the program " + command.get(0) + " is not installed or cannot be run", e);
        }
    }

    private static void split(InputStream printed, LineSplitter lines) {
        try (Reader in = new InputStreamReader(printed, UTF_8)) {
            for (int character; (character = in.read()) >= 0; ) {
                lines.accept((char) character);
            }
        } catch (IOException ended) {
            // The program was stopped; what it said until then stands.
        }
        lines.finish();
    }

    /** Politely first, so that it lets go of its device; and with its children, for a pipeline under a shell. */
    private static void end(Process process) {
        List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
        family.add(process.toHandle());
        family.forEach(ProcessHandle::destroy);
        awaitExit(process);
        family.forEach(ProcessHandle::destroyForcibly);
    }

    private static boolean awaitExit(Process process) {
        try {
            return process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static final class Running implements Connection {
        private final String name;
        private final Process process;
        private final Thread listener;
        private volatile String lastWords = "";

        Running(String name, Process process) {
            this.name = name;
            this.process = process;
            this.listener = Threads.start(name, () -> split(process.getErrorStream(), new LineSplitter(this::note)));
        }

        private void note(String line) {
            if (!line.isBlank()) {
                lastWords = " ("
                        + line.substring(0, Math.min(line.length(), LONGEST_REMARK))
                                .strip() + ")";
            }
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            int count = process.getInputStream().read(buffer);
            if (count >= 0) {
                return count;
            }
            String how = awaitExit(process) ? " ended with status " + process.exitValue() : " closed its output";
            Threads.await(listener, GRACE);
            throw new IOException(name + how + lastWords);
        }

        @Override
        public void close() {
            end(process);
        }
    }
}
