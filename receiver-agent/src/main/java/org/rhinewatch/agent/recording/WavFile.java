package org.rhinewatch.agent.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.time.ZoneOffset.UTC;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.recording.Take.Facts;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.agent.sample.SampleType;
import org.rhinewatch.core.nmea.Stamp;

/** Reads a WAV header. The JDK's reader knows neither RF64 nor SDR programs' chunks, nor a header written for a pipe. */
final class WavFile {
    private static final int LONGEST_HEADER = 16 << 20;
    private static final int MOST_LANES = 32;
    private static final int EXTENSIBLE = 0xFFFE;
    /** A program that cannot go back to write the length leaves 0, or a number near 2 or 4 GiB. */
    private static final long LEAST_PLACEHOLDER = 0x7FFF_0000L;

    private final ByteSource source;
    private final Map<String, ByteBuffer> chunks = new HashMap<>();

    private WavFile(ByteSource source) {
        this.source = source;
    }

    static boolean begins(String head) {
        return head.startsWith("RIFF") || head.startsWith("RF64") || head.startsWith("BW64");
    }

    static Take read(ByteSource source) throws IOException {
        return new WavFile(source).read();
    }

    private Take read() throws IOException {
        if (!begins(new String(source.head(4), ISO_8859_1))
                || !textOf(bytesAt(8, 4)).equals("WAVE")) {
            throw Problem.failure(source.label() + " is not a WAV file.");
        }
        long at = 12;
        while (true) {
            ByteBuffer head = bytesAt(at, 8);
            String id = textOf(head);
            long size = Integer.toUnsignedLong(head.getInt(4));
            if (id.equals("data")) {
                return take(at + 8, size);
            }
            if (id.equals("fmt ") || id.equals("auxi") || id.equals("ds64")) {
                chunks.put(id, bytesAt(at + 8, size));
            }
            at += 8 + size + size % 2;
        }
    }

    private Take take(long offset, long statedBytes) {
        ByteBuffer format = chunk("fmt ", 16);
        if (format == null || format.getChar(2) < 1 || format.getChar(2) > MOST_LANES || format.getInt(4) <= 0) {
            throw damaged();
        }
        SampleLayout layout = new SampleLayout(typeOf(format), format.getChar(2));
        double rateHz = format.getInt(4);
        Facts named = RecorderNames.factsOf(source.name());
        Double centerHz = named.centerHz();
        Stamp start = named.start();
        // SpectraVue's chunk: two Windows SYSTEMTIMEs and the centre. SDR Console fills one of the same name with XML.
        ByteBuffer auxi = chunk("auxi", 36);
        Instant noted = auxi == null ? null : systemTime(auxi);
        if (auxi != null && noted != null) {
            centerHz = auxi.getInt(32) > 0 ? Double.valueOf(auxi.getInt(32)) : centerHz;
            double seconds = (double) (source.length() - offset) / layout.bytesPerSample() / rateHz;
            start = start != null ? start : believed(noted, seconds);
        }
        boolean mayBeIq = layout.lanes() == 2 && !RecorderNames.isAudio(source.name());
        Facts facts = new Facts(rateHz, mayBeIq ? centerHz : null, start);
        return new Take(source, offset, lengthOf(statedBytes, source.length() - offset), layout, false, facts);
    }

    private long lengthOf(long stated, long present) {
        ByteBuffer wide = chunk("ds64", 16);
        if (wide != null && wide.getLong(8) > 0) {
            return wide.getLong(8);
        }
        boolean placeholder = stated == 0 || (stated >= LEAST_PLACEHOLDER && stated > present);
        return placeholder || present > 0xFFFF_FFFFL ? Take.TO_THE_END : stated;
    }

    private SampleType typeOf(ByteBuffer format) {
        int code = format.getChar(0) == EXTENSIBLE && format.limit() >= 26 ? format.getChar(24) : format.getChar(0);
        int bytes = format.getChar(12) / format.getChar(2);
        return switch (code + "/" + bytes) {
            case "1/1" -> SampleType.U8;
            case "1/2" -> SampleType.S16;
            case "1/3" -> SampleType.S24;
            case "1/4" -> SampleType.S32;
            case "3/4" -> SampleType.F32;
            case "3/8" -> SampleType.F64;
            case "6/1" -> SampleType.A_LAW;
            case "7/1" -> SampleType.MU_LAW;
            default ->
                throw Problem.failure(
                        source.label() + " is compressed (WAV format " + code + "); convert it to PCM first.");
        };
    }

    /** The chunk does not name its time zone. It is UTC where the file was last written when that says it ended. */
    private Stamp believed(Instant start, double seconds) {
        boolean fits = source instanceof ByteSource.File file
                && Math.abs(Duration.between(start, file.modified()).toSeconds() - seconds) < 60;
        return fits ? new Stamp(start, RecorderNames.START_UNCERTAINTY_MS, false) : Stamp.guess(start);
    }

    private static @Nullable Instant systemTime(ByteBuffer in) {
        try {
            LocalDateTime time = LocalDateTime.of(
                    in.getChar(0), in.getChar(2), in.getChar(6), in.getChar(8), in.getChar(10), in.getChar(12));
            boolean plausible = time.getYear() >= 1990 && time.getYear() < 2200;
            return plausible ? time.toInstant(UTC).plusMillis(in.getChar(14)) : null;
        } catch (DateTimeException notATime) {
            return null;
        }
    }

    private @Nullable ByteBuffer chunk(String id, int leastBytes) {
        ByteBuffer chunk = chunks.get(id);
        return chunk != null && chunk.limit() >= leastBytes ? chunk : null;
    }

    private ByteBuffer bytesAt(long offset, long count) throws IOException {
        if (offset + count > LONGEST_HEADER) {
            throw damaged();
        }
        byte[] head = source.head((int) (offset + count));
        if (head.length < offset + count) {
            throw Problem.failure(source.label() + " is cut off inside its WAV header.");
        }
        return ByteBuffer.wrap(head).slice((int) offset, (int) count).order(ByteOrder.LITTLE_ENDIAN);
    }

    private String textOf(ByteBuffer bytes) {
        String id = ISO_8859_1.decode(bytes.slice(0, 4)).toString();
        if (!id.matches("[ -~]{4}")) {
            throw damaged();
        }
        return id;
    }

    private Problem damaged() {
        return Problem.failure(source.label() + " has a damaged WAV header.");
    }
}
