package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rhinewatch.core.channel.Channel;

/** Runs RTLSDR-Airband on a recording: the same channels as narrow FM, with its default squelch, to audio and no further. */
final class Airband {
    private Airband() {}

    static Footprint run(Path program, Path recording, List<Channel> channels, Path folder, Duration limit)
            throws IOException, InterruptedException {
        // Raw audio over UDP is its cheapest output. It goes to a socket of ours on loopback, which drops it.
        try (DatagramSocket sink = new DatagramSocket(0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String outputs = "outputs: ({type = \"udp_stream\"; dest_address = \"127.0.0.1\"; dest_port = "
                    + sink.getLocalPort() + ";});";
            String configuration = String.format(
                    Locale.ROOT,
                    "devices: ({type = \"file\"; filepath = \"%s\"; speedup_factor = 1000.0; sample_rate = %d; centerfreq = %d;%nchannels: (%s);});%n",
                    recording.toString().replace("\\", "\\\\").replace("\"", "\\\""),
                    Speed.RATE_HZ,
                    WholeBand.CENTER_HZ,
                    channels.stream()
                            .map(channel ->
                                    "{freq = " + channel.frequencyHz() + "; modulation = \"nfm\"; " + outputs + "}")
                            .collect(Collectors.joining(",\n")));
            Path file = Files.writeString(folder.resolve("airband.conf"), configuration);
            return Footprint.of(
                    List.of(program.toAbsolutePath().toString(), "-F", "-e", "-c", file.toString()),
                    folder.resolve("airband.log"),
                    limit);
        }
    }
}
