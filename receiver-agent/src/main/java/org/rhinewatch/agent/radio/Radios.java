package org.rhinewatch.agent.radio;

import static java.util.Objects.requireNonNull;
import static org.rhinewatch.agent.settings.Keys.BAUD;
import static org.rhinewatch.agent.settings.Keys.CENTER;
import static org.rhinewatch.agent.settings.Keys.CHANNEL;
import static org.rhinewatch.agent.settings.Keys.COMMAND;
import static org.rhinewatch.agent.settings.Keys.FORMAT;
import static org.rhinewatch.agent.settings.Keys.FREQUENCY;
import static org.rhinewatch.agent.settings.Keys.GAIN;
import static org.rhinewatch.agent.settings.Keys.LEFT;
import static org.rhinewatch.agent.settings.Keys.NAME;
import static org.rhinewatch.agent.settings.Keys.PPM;
import static org.rhinewatch.agent.settings.Keys.PROGRAM;
import static org.rhinewatch.agent.settings.Keys.RATE;
import static org.rhinewatch.agent.settings.Keys.RIGCTLD;
import static org.rhinewatch.agent.settings.Keys.RIGHT;
import static org.rhinewatch.agent.settings.Keys.RTL_SDR;
import static org.rhinewatch.agent.settings.Keys.RTL_TCP;
import static org.rhinewatch.agent.settings.Keys.SERIAL;
import static org.rhinewatch.agent.settings.Keys.SETTLE_MS;
import static org.rhinewatch.agent.settings.Keys.SOUND_CARD;
import static org.rhinewatch.agent.settings.Keys.TCP;
import static org.rhinewatch.agent.settings.Keys.TCP_LISTEN;
import static org.rhinewatch.agent.settings.Keys.UDP;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.NmeaFrames;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.input.Vitals;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Format;
import org.rhinewatch.agent.settings.Key;
import org.rhinewatch.agent.settings.Settings;

/** Makes the live input that a receiver's settings describe. Nothing is opened yet. */
public final class Radios {
    static final String RTL_SDR_PROGRAM = "rtl_sdr";
    static final String SOUND_PROGRAM = "arecord";

    private static final Map<Key<?>, Function<Radios, Input>> KINDS = Map.of(
            RTL_SDR, Radios::rtlSdr,
            RTL_TCP, Radios::rtlTcp,
            COMMAND, Radios::command,
            SOUND_CARD, Radios::soundCard,
            UDP, Radios::udp,
            TCP, Radios::tcp,
            TCP_LISTEN, Radios::tcpListen,
            SERIAL, Radios::serial);

    /** A fixed gain keeps levels and the noise floor comparable from day to day. */
    private static final double GAIN_DB = 29.7;

    private static final double AUDIO_RATE_HZ = 48_000;
    private static final int AIS_BAUD = 38_400;
    // Allowances for the least delay between antenna and agent, which no arrival time reveals.
    private static final int DEVICE_DELAY_MS = 20;
    private static final int NETWORK_DELAY_MS = 50;
    private static final int FOREIGN_PROGRAM_DELAY_MS = 250;
    private static final int RIG_SETTLING_MS = 30;

    private final Settings settings;
    private final MachineClock machine;
    private final Vitals vitals;

    private Radios(Settings settings, MachineClock machine) {
        this.settings = settings;
        this.machine = machine;
        Object where = settings.get(COMMAND).<Object>map(words -> words.get(0)).orElse(valueOf(settings.source()));
        this.vitals = new Vitals(settings.get(NAME).orElse(settings.source().name() + " " + where));
    }

    public static Input open(Settings settings, MachineClock machine) {
        return requireNonNull(KINDS.get(settings.source())).apply(new Radios(settings, machine));
    }

    private Input rtlSdr() {
        settings.allowOnly(List.of(CHANNEL, FREQUENCY, CENTER, RATE, GAIN, PPM, PROGRAM));
        DongleTuning tuning = DongleTuning.choose(settings).checkedForRtl(settings);
        String program = settings.get(PROGRAM).orElse(RTL_SDR_PROGRAM);
        Link link = new RtlSdrLink(program, settings.folder(), valueOf(RTL_SDR), tuning, gainDb(), ppm());
        return samples(link, iq(Format.CU8, tuning), DEVICE_DELAY_MS);
    }

    private Input rtlTcp() {
        settings.allowOnly(List.of(CHANNEL, FREQUENCY, CENTER, RATE, GAIN, PPM));
        DongleTuning tuning = DongleTuning.choose(settings).checkedForRtl(settings);
        return samples(
                new RtlTcpLink(valueOf(RTL_TCP), tuning, gainDb(), ppm()), iq(Format.CU8, tuning), NETWORK_DELAY_MS);
    }

    private Input soundCard() {
        settings.allowOnly(List.of(CHANNEL, FREQUENCY, LEFT, RIGHT, RATE, PROGRAM, RIGCTLD, SETTLE_MS));
        Wiring wiring = audio();
        List<String> command = List.of(
                settings.get(PROGRAM).orElse(SOUND_PROGRAM),
                "--quiet",
                "--device=" + valueOf(SOUND_CARD),
                "--file-type=raw",
                "--format=S16_LE",
                "--rate=" + Math.round(wiring.rateHz()),
                "--channels=" + wiring.layout().lanes(),
                "--period-time=20000",
                "--buffer-time=500000");
        return samples(new ProgramLink(command, settings.folder()), wiring, DEVICE_DELAY_MS);
    }

    private Input command() {
        String rate = String.valueOf(Math.round(settings.get(RATE).orElse(AUDIO_RATE_HZ)));
        List<String> words = valueOf(COMMAND).stream()
                .map(word -> word.replace("{rate}", rate))
                .toList();
        Format format = settings.get(FORMAT)
                .orElseThrow(() -> settings.mistake("A command needs the 'format' that it writes."));
        if (!format.isRawIq() || words.stream().noneMatch(word -> word.contains("{center"))) {
            return stream(new ProgramLink(words, settings.folder()), format);
        }
        settings.allowOnly(List.of(FORMAT, CHANNEL, FREQUENCY, CENTER, RATE));
        requireRate();
        DongleTuning tuning = DongleTuning.choose(settings);
        long centerHz = tuning.tuning().centerHz();
        List<String> filled = words.stream()
                .map(word -> word.replace("{center}", String.valueOf(centerHz))
                        .replace("{center_mhz}", BigDecimal.valueOf(centerHz, 6).toPlainString()))
                .toList();
        return samples(new ProgramLink(filled, settings.folder()), iq(format, tuning), FOREIGN_PROGRAM_DELAY_MS);
    }

    private Input udp() {
        return stream(new UdpLink(valueOf(UDP), networkFormat() == Format.NMEA), networkFormat());
    }

    private Input tcp() {
        return stream(new TcpLink(valueOf(TCP)), networkFormat());
    }

    private Input tcpListen() {
        requireNmea(List.of(FORMAT));
        return new NmeaServer(valueOf(TCP_LISTEN), this::nmeaListener, vitals);
    }

    private Input serial() {
        requireNmea(List.of(FORMAT, BAUD));
        String device = valueOf(SERIAL);
        String path =
                device.contains("/") ? settings.resolve(device).toAbsolutePath().toString() : device;
        return new LiveInput(new SerialLink(path, settings.get(BAUD).orElse(AIS_BAUD)), this::nmeaListener, vitals);
    }

    private Format networkFormat() {
        boolean audio =
                settings.has(CHANNEL) || settings.has(FREQUENCY) || settings.has(RIGCTLD) || Wiring.isStereo(settings);
        return settings.get(FORMAT).orElse(audio ? Format.S16 : Format.NMEA);
    }

    /** A stream that someone else has tuned. */
    private Input stream(Link link, Format format) {
        if (format == Format.NMEA) {
            requireNmea(List.of(FORMAT));
            return new LiveInput(link, this::nmeaListener, vitals);
        }
        if (format == Format.S16) {
            settings.allowOnly(List.of(FORMAT, CHANNEL, FREQUENCY, LEFT, RIGHT, RATE, RIGCTLD, SETTLE_MS));
            return samples(link, audio(), FOREIGN_PROGRAM_DELAY_MS);
        }
        if (!format.isRawIq()) {
            throw settings.mistake("A live stream cannot be " + format + "; it must be raw samples or nmea.");
        }
        settings.allowOnly(List.of(FORMAT, CHANNEL, FREQUENCY, CENTER, RATE));
        double centerHz =
                settings.get(CENTER).orElseThrow(() -> settings.mistake("IQ needs the 'center' that it is tuned to."));
        Tuning.Iq tuning = new Tuning.Iq(Math.round(centerHz), Wiring.channelsOf(settings));
        return samples(link, iq(format, new DongleTuning(tuning, requireRate())), FOREIGN_PROGRAM_DELAY_MS);
    }

    private Input samples(Link link, Wiring wiring, int delayMs) {
        Scanner scanner = scanner(wiring, delayMs);
        return new LiveInput(
                scanner == null ? link : scanner.with(link),
                outlet -> new SampleListener(wiring, scanner, () -> machine.uncertaintyMs() + delayMs, outlet, vitals),
                vitals);
    }

    private @Nullable Scanner scanner(Wiring wiring, int delayMs) {
        if (!settings.has(RIGCTLD)) {
            if (settings.has(SETTLE_MS)) {
                throw settings.mistake("'settle_ms' applies only with 'rigctld'.");
            }
            return null;
        }
        if (!(wiring.taps().get(0).tuning() instanceof Tuning.HfAudio audio)) {
            throw settings.mistake("'rigctld' tunes only to MF and HF frequencies.");
        }
        Duration settle = Duration.ofMillis(settings.get(SETTLE_MS).orElse(RIG_SETTLING_MS + delayMs));
        return new Scanner(valueOf(RIGCTLD), audio.frequenciesHz(), settle, wiring);
    }

    private Listener nmeaListener(Outlet outlet) {
        return new NmeaListener(outlet, vitals, machine, NmeaFrames.of(settings));
    }

    private Wiring iq(Format format, DongleTuning tuning) {
        return Wiring.iq(vitals.name(), SampleLayout.ofRaw(format, false), tuning.rateHz(), tuning.tuning(), settings);
    }

    private Wiring audio() {
        SampleLayout layout = SampleLayout.ofRaw(Format.S16, Wiring.isStereo(settings));
        return Wiring.audio(vitals.name(), layout, settings.get(RATE).orElse(AUDIO_RATE_HZ), settings);
    }

    private void requireNmea(List<Key<?>> allowed) {
        settings.allowOnly(
                Stream.concat(allowed.stream(), Stream.of(CHANNEL, FREQUENCY)).toList());
        NmeaFrames.of(settings);
        if (settings.get(FORMAT).orElse(Format.NMEA) != Format.NMEA) {
            throw settings.mistake("A " + settings.source().name() + " receiver takes only nmea.");
        }
    }

    private double requireRate() {
        return settings.get(RATE).orElseThrow(() -> settings.mistake("IQ needs its 'rate'."));
    }

    private double gainDb() {
        return settings.get(GAIN).orElse(GAIN_DB);
    }

    private int ppm() {
        return settings.get(PPM).orElse(0);
    }

    private <T> T valueOf(Key<T> key) {
        return settings.get(key).orElseThrow();
    }
}
