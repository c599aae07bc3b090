package org.rhinewatch.agent.recording;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.clock.FixedClock;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.recording.Take.Facts;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.agent.sample.SampleType;
import org.rhinewatch.agent.settings.TextEncoding;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.nmea.Stamp;

/** Reads a SigMF recording, named by either of its two files. A retuning or a gap between captures starts a new take. */
final class SigmfFile {
    private static final Pattern DATATYPE = Pattern.compile("([cr])(f32|f64|[iu](?:32|16|8))(_le|_be)?");
    private static final int LARGEST_METADATA = 64 << 20;
    private static final Duration SEAMLESS = Duration.ofMillis(20);
    /** SigMF says nothing of how good the recorder's clock was. */
    private static final int START_UNCERTAINTY_MS = 1000;

    private SigmfFile() {}

    record Metadata(Global global, List<Capture> captures) {
        Metadata {
            Json.required(global, "global");
            captures = Json.listOrEmpty(captures).isEmpty() ? List.of(new Capture(0, null, null, null, 0)) : captures;
        }
    }

    record Global(
            @JsonProperty("core:datatype") String datatype,
            @JsonProperty("core:sample_rate") @Nullable Double rateHz,
            @JsonProperty("core:num_channels") int channels,
            @JsonProperty("core:dataset") @Nullable String dataset,
            @JsonProperty("core:offset") long firstSample,
            @JsonProperty("core:trailing_bytes") long trailingBytes) {
        Global {
            Json.required(datatype, "core:datatype");
        }
    }

    record Capture(
            @JsonProperty("core:sample_start") long sample,
            @JsonProperty("core:frequency") @Nullable Double centerHz,
            @JsonProperty("core:datetime") @Nullable Instant time,
            @JsonProperty("core:global_index") @Nullable Long streamSample,
            @JsonProperty("core:header_bytes") long headerBytes) {
        long placeInStream() {
            return streamSample == null ? sample : streamSample;
        }
    }

    static List<Take> read(Path named) throws IOException {
        String base = named.getFileName().toString().replaceFirst("\\.sigmf(-meta|-data)?$", "");
        if (named.toString().endsWith(".sigmf")) {
            throw Problem.failure(named + " is a SigMF archive; unpack it with tar and name its .sigmf-meta file.");
        }
        ByteSource meta = ByteSource.of(named.resolveSibling(base + ".sigmf-meta"));
        try {
            byte[] json = TextEncoding.decode(meta.head(LARGEST_METADATA)).getBytes(StandardCharsets.UTF_8);
            Metadata metadata = Json.read(json, Metadata.class);
            String dataset = Objects.requireNonNullElse(metadata.global.dataset, base + ".sigmf-data");
            if (dataset.matches(".*[/\\\\].*")) {
                throw new IllegalArgumentException("core:dataset must name a file in the same folder");
            }
            return takes(metadata, ByteSource.of(named.resolveSibling(dataset)));
        } catch (IllegalArgumentException e) {
            throw Problem.failure(meta.label() + " is not usable SigMF metadata: " + e.getMessage() + ".");
        }
    }

    private static List<Take> takes(Metadata metadata, ByteSource data) {
        Global global = metadata.global;
        SampleLayout layout = layoutOf(global);
        boolean iq = global.datatype.startsWith("c");
        if (data.length() == 0) {
            throw Problem.failure(data.label() + " is empty.");
        }
        List<Capture> captures = metadata.captures;
        // Writers disagree on whether sample_start counts from core:offset.
        long firstSample = captures.get(0).sample >= global.firstSample ? global.firstSample : 0;
        List<Take> takes = new ArrayList<>();
        long headers = 0;
        Capture previous = null;
        Facts before = Facts.NONE;
        for (int i = 0; i < captures.size(); i++) {
            Capture capture = captures.get(i);
            headers += capture.headerBytes;
            long offset = headers + (capture.sample - firstSample) * layout.bytesPerSample();
            long bytes = i + 1 < captures.size()
                    ? (captures.get(i + 1).sample - capture.sample) * layout.bytesPerSample()
                    : Math.max(layout.bytesPerSample(), data.length() - global.trailingBytes - offset);
            if (offset < 0 || bytes < 0) {
                throw new IllegalArgumentException("its captures are not in order");
            }
            Stamp expected =
                    previous == null ? null : runOn(before, capture.placeInStream() - previous.placeInStream());
            Stamp start = capture.time == null ? expected : new Stamp(capture.time, START_UNCERTAINTY_MS, false);
            Facts facts = new Facts(
                    global.rateHz, !iq ? null : capture.centerHz == null ? before.centerHz() : capture.centerHz, start);
            if (previous != null && follows(capture, previous) && isSame(facts, before.centerHz(), expected)) {
                Take last = takes.remove(takes.size() - 1);
                takes.add(new Take(data, last.offset(), last.bytes() + bytes, layout, iq, last.facts()));
            } else {
                takes.add(new Take(data, offset, bytes, layout, iq, facts));
            }
            previous = capture;
            before = facts;
        }
        return takes;
    }

    private static @Nullable Stamp runOn(Facts before, long samples) {
        if (before.start() == null || before.rateHz() == null) {
            return null;
        }
        return new Stamp(new FixedClock(before.start(), before.rateHz()).timeOf(samples), START_UNCERTAINTY_MS, false);
    }

    private static boolean follows(Capture capture, Capture previous) {
        return capture.headerBytes == 0
                && capture.placeInStream() - previous.placeInStream() == capture.sample - previous.sample;
    }

    private static boolean isSame(Facts facts, @Nullable Double centerHz, @Nullable Stamp expected) {
        Stamp start = facts.start();
        return Objects.equals(facts.centerHz(), centerHz)
                && (start == null
                        || (expected != null
                                && Duration.between(expected.time(), start.time())
                                                .abs()
                                                .compareTo(SEAMLESS)
                                        < 0));
    }

    private static SampleLayout layoutOf(Global global) {
        Matcher parts = DATATYPE.matcher(global.datatype);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + global.datatype + "' is not a core:datatype");
        }
        boolean iq = parts.group(1).equals("c");
        if (global.channels > (iq ? 1 : 2)) {
            throw new IllegalArgumentException("it interleaves " + global.channels + " streams");
        }
        String number = parts.group(2).replace('i', 's').toUpperCase(Locale.ROOT);
        SampleType type = iq && number.equals("U8") ? SampleType.U8_DONGLE : SampleType.valueOf(number);
        ByteOrder order = "_be".equals(parts.group(3)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new SampleLayout(type, order, iq ? 2 : Math.max(1, global.channels));
    }
}
