package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.input.Threads;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.settings.Address;

/** A port to which senders of NMEA connect. Each is read apart, so that their lines and fragments cannot mix. */
record NmeaServer(Address address, Function<Outlet, Listener> listeners, Vitals vitals) implements Input {
    private static final int MOST_SENDERS = 16;
    private static final int POLL_MS = 100;
    private static final Duration PAUSE = Duration.ofSeconds(2);

    @Override
    public Pace pace() {
        return Pace.LIVE;
    }

    @Override
    public void run(Outlet outlet, Stop stop) {
        List<Thread> senders = new ArrayList<>();
        while (!stop.isRequested()) {
            try (ServerSocket server = new ServerSocket()) {
                server.bind(address.resolve());
                server.setSoTimeout(POLL_MS);
                while (!stop.isRequested()) {
                    admit(server, senders, outlet, stop);
                }
            } catch (IOException e) {
                LiveInput.reportDown(vitals, e, outlet.notices());
                stop.pause(PAUSE);
            }
        }
        senders.forEach(sender -> Threads.await(sender, PAUSE));
    }

    private void admit(ServerSocket server, List<Thread> senders, Outlet outlet, Stop stop) throws IOException {
        Socket socket;
        try {
            socket = server.accept();
        } catch (SocketTimeoutException nobody) {
            return;
        }
        senders.removeIf(sender -> !sender.isAlive());
        if (senders.size() < MOST_SENDERS) {
            senders.add(Threads.start(vitals.name(), () -> serve(socket, outlet, stop)));
        } else {
            socket.close();
        }
    }

    private void serve(Socket socket, Outlet outlet, Stop stop) {
        Listener listener = listeners.apply(outlet);
        try (Intake intake = new Intake(TcpLink.over(socket), listener.unit())) {
            LiveInput.pump(intake, listener, vitals, outlet.notices(), stop);
        } catch (IOException left) {
            // Coming back is the sender's business.
        }
        listener.finish();
    }
}
