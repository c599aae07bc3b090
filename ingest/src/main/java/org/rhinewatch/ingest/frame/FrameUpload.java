package org.rhinewatch.ingest.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.FrameSeal;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.ingest.text.UploadedText;

/** Reads one upload's lines and keeps account of them. */
public final class FrameUpload {
    private static final int MAX_LINE_LENGTH = 200_000;
    private static final int MAX_LISTED = 1_000;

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

    Stream<ProducerRecord<String, byte[]>> records(byte[] body) {
        return UploadedText.decode(body)
                .lines()
                .map(line -> record(line.strip()))
                .flatMap(Optional::stream);
    }

    Receipt receipt() {
        return new Receipt(accepted, rejected, badLines);
    }

    private Optional<ProducerRecord<String, byte[]>> record(String line) {
        lineNumber++;
        if (line.isEmpty()) {
            return Optional.empty();
        }
        try {
            if (line.length() > MAX_LINE_LENGTH) {
                throw new IllegalArgumentException("longer than " + MAX_LINE_LENGTH + " characters");
            }
            byte[] json = line.getBytes(UTF_8);
            Frame frame = FrameJson.read(json);
            if (sender != null && !sender.equals(frame.site())) {
                throw new IllegalArgumentException("site " + sender + " cannot send a frame of " + frame.site());
            }
            FrameSeal.Sealed sealed = FrameSeal.sealAsServer(frame, json, secret);
            ProducerRecord<String, byte[]> record =
                    new ProducerRecord<>(Topics.of(frame, Instant.now()), sealed.key(), json);
            record.headers().add(FrameSeal.HEADER, sealed.signature());
            accepted++;
            return Optional.of(record);
        } catch (IllegalArgumentException e) {
            if (rejected++ < MAX_LISTED) {
                badLines.add(new BadLine(lineNumber, String.valueOf(e.getMessage())));
            }
            return Optional.empty();
        }
    }
}
