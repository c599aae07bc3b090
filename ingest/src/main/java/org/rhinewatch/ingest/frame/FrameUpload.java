package org.rhinewatch.ingest.frame;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameRecords;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.ingest.text.UploadedText;

/** Reads one upload's lines and keeps account of them. */
public final class FrameUpload {
    private static final int MAX_LINE_LENGTH = 200_000;
    private static final int MAX_LISTED = 1_000;
    private static final int FRAMES_AT_ONCE = 10_000;

    /** @param badLines the first 1,000 of them */
    public record Receipt(int accepted, int rejected, List<BadLine> badLines) {}

    public record BadLine(int line, String reason) {}

    private final SigningSecret secret;
    private final @Nullable SiteId sender;
    private final List<BadLine> badLines = new ArrayList<>();

    private int lineNumber;
    private int accepted;
    private int rejected;

    /** @param sender where a site sends, which may do so only as itself */
    FrameUpload(SigningSecret secret, @Nullable SiteId sender) {
        this.sender = sender;
        this.secret = secret;
    }

    /** Hands on the records of some thousand lines at a time, so that a large upload is never held as frames whole. */
    void publish(byte[] body, Consumer<Stream<ProducerRecord<String, byte[]>>> kafka) {
        List<ReceivedFrame> frames = new ArrayList<>();
        UploadedText.lines(body).forEach(line -> {
            read(line.strip()).ifPresent(frames::add);
            if (frames.size() == FRAMES_AT_ONCE) {
                kafka.accept(records(frames));
                frames.clear();
            }
        });
        kafka.accept(records(frames));
    }

    private Stream<ProducerRecord<String, byte[]>> records(List<ReceivedFrame> frames) {
        Map<SiteId, SiteKey> keys = new HashMap<>();
        return FrameRecords.of(
                        frames,
                        site -> keys.computeIfAbsent(site, any -> secret.keyOf(site, Keyring.SERVERS_OWN)),
                        Instant.now())
                .stream()
                .map(addressed -> {
                    FrameSeal.Sealed sealed = addressed.sealed();
                    ProducerRecord<String, byte[]> record =
                            new ProducerRecord<>(addressed.topic(), sealed.key(), sealed.value());
                    record.headers().add(FrameSeal.HEADER, sealed.signature());
                    return record;
                });
    }

    Receipt receipt() {
        return new Receipt(accepted, rejected, badLines);
    }

    private Optional<ReceivedFrame> read(String line) {
        lineNumber++;
        if (line.isEmpty()) {
            return Optional.empty();
        }
        try {
            if (line.length() > MAX_LINE_LENGTH) {
                throw new IllegalArgumentException("longer than " + MAX_LINE_LENGTH + " characters");
            }
            Frame frame = FrameJson.read(line);
            if (sender != null && !sender.equals(frame.site())) {
                throw new IllegalArgumentException("site " + sender + " cannot send a frame of " + frame.site());
            }
            accepted++;
            return Optional.of(ReceivedFrame.of(frame, line).compact());
        } catch (IllegalArgumentException e) {
            if (rejected++ < MAX_LISTED) {
                badLines.add(new BadLine(lineNumber, String.valueOf(e.getMessage())));
            }
            return Optional.empty();
        }
    }
}
