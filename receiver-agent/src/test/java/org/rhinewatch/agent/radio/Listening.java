package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rhinewatch.agent.Eventually;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Inputs;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameType;

/** One receiver of a site file, running against a stand-in on this machine. */
final class Listening implements AutoCloseable {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    final List<Frame> frames = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();
    private final Stop stop = new Stop();
    private final Inputs running;

    Listening(Path folder, String receiver) {
        Input input = Radios.open(Examples.site(folder, receiver).receivers().get(0), new MachineClock(0));
        running = new Inputs(List.of(input), any -> new Outlet(Examples.KEY.site(), frames::add, notices::add), stop);
    }

    /** Waits for that code, and gives the channel on which it came. */
    String channelOf(String code) {
        Eventually.holds(() -> Examples.codesIn(frames).contains(code));
        return frames.stream()
                .filter(frame -> frame.type() == FrameType.ATIS
                        && Examples.codesIn(List.of(frame)).contains(code))
                .map(frame -> frame.reception().channel().name())
                .findFirst()
                .orElseThrow();
    }

    List<String> ships() {
        return Examples.bodies(frames, Ais.class)
                .map(ais -> ais.mmsi().digits())
                .toList();
    }

    String firstNotice() {
        Eventually.holds(() -> !notices.isEmpty());
        return notices.get(0);
    }

    static void script(Path file, String commands) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + commands);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    static ServerSocket server() throws IOException {
        return new ServerSocket(0, 1, LOOPBACK);
    }

    static int freeUdpPort() throws IOException {
        try (DatagramSocket socket = new DatagramSocket(0, LOOPBACK)) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        stop.request();
        if (!running.await(Duration.ofSeconds(30)) || running.anyFailed()) {
            throw new AssertionError("The receiver did not end in good order: " + notices);
        }
    }
}
