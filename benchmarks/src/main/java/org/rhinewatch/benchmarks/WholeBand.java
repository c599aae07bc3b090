package org.rhinewatch.benchmarks;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.simulator.signal.CheapTuner;

/** Random traffic through a cheap tuner at the usual rates: is each press of a switch one frame, and nothing else? */
final class WholeBand {
    static final long CENTER_HZ = 156_737_500;

    private static final int[] RATES_HZ = {250_000, 1_024_000, 1_800_000, 2_048_000, 2_400_000};
    private static final double TOLERANCE_S = 0.03;
    private static final double ON_AIR = 4;

    private WholeBand() {}

    static void print(PrintWriter out, double seconds, SplittableRandom random) {
        out.printf(Locale.ROOT, "Transmissions in %.0f s of fading traffic through a cheap tuner%n%n", seconds);
        String form = "%10s%13s%6s%9s%7s%7s%7s%12s%9s%n";
        out.printf(form, "rate", "tuner error", "sent", "on time", "voice", "code", "other", "error left", "latest");
        for (int rateHz : RATES_HZ) {
            int errorHz = random.nextInt(-8_000, 8_000);
            Score score = measure(rateHz, errorHz, seconds, random);
            out.printf(
                            form,
                            rateHz,
                            errorHz + " Hz",
                            score.sent(),
                            score.onTime(),
                            score.voice(),
                            score.rightCodes(),
                            score.other(),
                            Math.round(score.errorLeftHz()) + " Hz",
                            String.format(Locale.ROOT, "%.2f s", score.latestS()))
                    .flush();
        }
    }

    static Score measure(int rateHz, double tunerErrorHz, double seconds, SplittableRandom random) {
        Tuning tuning = new Tuning.Iq(CENTER_HZ, List.of());
        List<Channel> channels = Receivers.channels(tuning, rateHz - 40_000);
        Traffic traffic =
                Traffic.random(channels, seconds, Math.min(ON_AIR, channels.size() / 3.0), tunerErrorHz, random);
        Capture capture = new Capture(tuning, rateHz)
                .hear(
                        traffic.onAir(CENTER_HZ, rateHz, random.nextLong()),
                        seconds,
                        new CheapTuner(rateHz, random.nextLong())::spoil)
                .finish();
        List<Capture.Heard> left = new ArrayList<>(capture.frames(Transmission.class));
        int onTime = 0;
        int voice = 0;
        int rightCodes = 0;
        double latestS = 0;
        for (Traffic.Sent sent : traffic.sent()) {
            Optional<Capture.Heard> match =
                    left.stream().filter(frame -> matches(frame, sent)).findFirst();
            if (match.isPresent()) {
                left.remove(match.get());
                Transmission heard = (Transmission) match.get().body();
                onTime++;
                voice += heard.content() == Transmission.Content.VOICE ? 1 : 0;
                rightCodes += heard.atis().equals(sent.atis()) ? 1 : 0;
                latestS = Math.max(
                        latestS, match.get().reportedS() - sent.emission().endS());
            }
        }
        Double learntHz = capture.receiver().health().tunerErrorHz();
        return new Score(
                traffic.sent().size(),
                onTime,
                voice,
                rightCodes,
                left.size(),
                (learntHz == null ? 0 : learntHz) - tunerErrorHz,
                latestS);
    }

    private static boolean matches(Capture.Heard frame, Traffic.Sent sent) {
        return sent.channel().equals(frame.reception().channel())
                && Math.abs(frame.startS() - sent.emission().startS()) < TOLERANCE_S
                && Math.abs(Capture.seconds(((Transmission) frame.body()).end())
                                - sent.emission().endS())
                        < TOLERANCE_S;
    }

    /**
     * @param onTime reported once, with start and end within 30 ms
     * @param rightCodes with the code that was sent, or with none where none was
     * @param other frames that match nothing that was sent
     * @param latestS the longest wait from a signal's end to its frame
     */
    record Score(int sent, int onTime, int voice, int rightCodes, int other, double errorLeftHz, double latestS) {}
}
