package org.rhinewatch.core.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.SiteId;

/** Writes and reads a frame as one flat JSON object. */
public final class FrameJson {
    public static final int VERSION = 1;

    /** Jackson's own way of writing decimals, because the JDK's differs between its versions. */
    private static final ObjectMapper WRITER = Json.configure(new ObjectMapper(JsonFactory.builder()
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .build()))
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private FrameJson() {}

    private record Head(
            @Nullable Integer v,
            String id,
            FrameType type,
            SiteId site,
            @Nullable String source) {
        Head {
            if (Json.required(v, "v") != VERSION) {
                throw new IllegalArgumentException("v is " + v + ", and only version " + VERSION + " is known");
            }
            Json.required(id, "id");
            Json.required(type, "type");
            Json.required(site, "site");
        }
    }

    private record Flat(
            @JsonUnwrapped Head head,
            @JsonUnwrapped Reception reception,
            @JsonUnwrapped Body body) {}

    public static String write(Frame frame) {
        Head head = new Head(VERSION, frame.id(), frame.type(), frame.site(), frame.source());
        try {
            return WRITER.writeValueAsString(new Flat(head, frame.reception(), frame.body()));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** @throws IllegalArgumentException with a sentence that names the field at fault */
    public static Frame read(byte[] json) {
        return read(new String(json, UTF_8));
    }

    /** From text, since Jackson would guess at other encodings, which the frame could not be stored in. */
    public static Frame read(String json) {
        try (JsonParser parser = Json.mapper().createParser(json)) {
            Frame frame = AisShortcut.read(parser);
            if (frame != null) {
                return frame;
            }
        } catch (IOException | IllegalArgumentException e) {
            // The long way finds the words for it.
        }
        JsonNode fields = Json.read(json.getBytes(UTF_8), JsonNode.class);
        if (!fields.isObject()) {
            throw new IllegalArgumentException("not a JSON object");
        }
        Head head = Json.read(fields, Head.class);
        Reception reception = Json.read(fields, Reception.class);
        return new Frame(head.id, head.site, head.source, reception, Json.read(fields, head.type.bodyClass()));
    }
}
