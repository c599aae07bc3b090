package org.rhinewatch.agent.receiver;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.rhinewatch.agent.clock.SignalClock;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.testing.SharedData;

/** A shared recording with what its list of expected results says about it. */
record Recording(Tuning tuning, double rateHz, float[] samples, JsonNode expected) {
    static final Instant START = Instant.parse("2026-05-01T08:00:00Z");

    static Recording generated(String name) {
        JsonNode expected = lines("generated").stream()
                .filter(line -> line.get("arguments").get(0).asText().equals(name))
                .findFirst()
                .orElseThrow();
        Path file = SharedData.file("generated/" + name);
        if (name.endsWith(".wav")) {
            return wav(file, new Tuning.Audio(Channel.of("10")), expected);
        }
        List<String> arguments = new ArrayList<>();
        expected.get("arguments").forEach(argument -> arguments.add(argument.asText()));
        Tuning tuning = new Tuning.Iq(Long.parseLong(arguments.get(arguments.indexOf("--center") + 1)), List.of());
        double rateHz = Double.parseDouble(arguments.get(arguments.indexOf("--rate") + 1));
        try {
            byte[] bytes = Files.readAllBytes(file);
            return new Recording(
                    tuning, rateHz, name.endsWith(".cu8") ? unsignedBytes(bytes) : shorts(bytes), expected);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One that has no list of expected results. */
    static Recording wav(String name, Tuning tuning) {
        return wav(SharedData.file(name), tuning, Json.mapper().missingNode());
    }

    static Recording cu8(String name, long centerHz, double rateHz) throws IOException {
        return new Recording(
                new Tuning.Iq(centerHz, List.of()),
                rateHz,
                unsignedBytes(Files.readAllBytes(SharedData.file(name))),
                Json.mapper().missingNode());
    }

    /** The VHF ones. */
    static List<Recording> offAir() {
        return lines("dsc-offair").stream()
                .filter(line -> !line.has("frequency_hz"))
                .map(line -> wav(
                        SharedData.file("dsc-offair/" + line.get("file").asText()),
                        new Tuning.Audio(Channel.DSC),
                        line))
                .toList();
    }

    List<Heard> receive() {
        return receive(1 << 16);
    }

    List<Heard> receive(int blockFloats) {
        List<Heard> heard = new ArrayList<>();
        Receiver receiver = open(heard);
        for (int from = 0; from < samples.length; from += blockFloats) {
            float[] block = Arrays.copyOfRange(samples, from, Math.min(samples.length, from + blockFloats));
            receiver.accept(block, block.length);
        }
        receiver.finish();
        return heard;
    }

    Receiver open(List<Heard> heard) {
        SignalClock clock = new SignalClock() {
            @Override
            public Instant timeOf(long sample) {
                return START.plusNanos(Math.round(sample * 1e9 / rateHz));
            }

            @Override
            public int uncertaintyMs() {
                return 0;
            }

            @Override
            public boolean isGuess() {
                return false;
            }
        };
        return Receivers.open(tuning, rateHz, clock, (reception, body) -> heard.add(new Heard(reception, body)));
    }

    static <T extends Body> List<T> bodies(List<Heard> heard, Class<T> type) {
        return heard.stream()
                .map(Heard::body)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static double seconds(Instant time) {
        return Duration.between(START, time).toNanos() / 1e9;
    }

    private static List<JsonNode> lines(String folder) {
        try {
            return Json.mapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(
                            SharedData.file(folder + "/expected.jsonl").toFile())
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Recording wav(Path file, Tuning tuning, JsonNode expected) {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            return new Recording(tuning, in.getFormat().getSampleRate(), shorts(in.readAllBytes()), expected);
        } catch (IOException | UnsupportedAudioFileException e) {
            throw new IllegalStateException(e);
        }
    }

    private static float[] shorts(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] samples = new float[bytes.length / 2];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = in.getShort() / 32768f;
        }
        return samples;
    }

    private static float[] unsignedBytes(byte[] bytes) {
        float[] samples = new float[bytes.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = ((bytes[i] & 0xFF) - 127.5f) / 127.5f;
        }
        return samples;
    }

    record Heard(Reception reception, Body body) {}
}
