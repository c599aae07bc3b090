package org.rhinewatch.core.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names in snake case, times in ISO 8601, and unknown fields ignored so that a newer writer stays readable. */
public final class Json {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    public static ObjectMapper mapper() {
        return MAPPER;
    }

    /** Teaches the dialect to a mapper that a framework owns. */
    @SuppressWarnings("deprecation") // The builder that replaces configure() cannot change an existing mapper.
    public static ObjectMapper configure(ObjectMapper mapper) {
        mapper.coercionConfigFor(LogicalType.Enum).setCoercion(CoercionInputShape.Integer, CoercionAction.Fail);
        return mapper.registerModule(new JavaTimeModule())
                .registerModule(new SimpleModule("rhinewatch").addDeserializer(Instant.class, new TimeReader()))
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .configure(MapperFeature.AUTO_DETECT_IS_GETTERS, false)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String text(Object value) {
        return new String(bytes(value), UTF_8);
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    public static <T> T read(byte[] json, Class<T> type) {
        try {
            return required(MAPPER.readValue(json, type), "the JSON object");
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    public static <T> T read(JsonNode json, Class<T> type) {
        try {
            return MAPPER.treeToValue(json, type);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** For a record's constructor, to which an absent field comes as null. */
    public static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw new IllegalArgumentException(field + " is missing");
        }
        return value;
    }

    /** For a record's constructor: an absent list is an empty one. */
    public static <T> List<T> listOrEmpty(@Nullable List<T> values) {
        return values == null
                ? List.of()
                : values.stream()
                        .map(value -> required(value, "an item of a list"))
                        .toList();
    }

    private static IllegalArgumentException explained(IOException problem) {
        if ((problem instanceof StreamConstraintsException || problem.getCause() instanceof StreamConstraintsException)
                && String.valueOf(problem.getMessage()).contains("nesting depth")) {
            return new IllegalArgumentException(
                    "nested more than " + StreamReadConstraints.DEFAULT_MAX_DEPTH + " deep", problem);
        }
        if (!(problem instanceof JsonMappingException mapping) || problem.getCause() instanceof JsonParseException) {
            return new IllegalArgumentException("not valid JSON", problem);
        }
        String field = mapping.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("."));
        String cause;
        if (mapping.getCause() instanceof IllegalArgumentException refusal) {
            cause = refusal.getMessage();
        } else if (field.isEmpty() && mapping instanceof MismatchedInputException) {
            cause = "not one JSON object";
        } else {
            cause = "not a value that this field can have";
        }
        return new IllegalArgumentException(field.isEmpty() ? cause : field + ": " + cause, problem);
    }
}
