package org.rhinewatch.core.block;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.json.Json;

/**
 * How a frame's JSON differs from what {@link FrameJson#write} makes of the frame.
 *
 * @param template the text with a mark in place of each value. The mark names its field where the frame gives that
 *     value, and is empty where it is the next literal
 * @param literals the values that are unknown, or written in another way
 */
record Spelling(String template, List<String> literals) {
    static final Spelling USUAL = new Spelling("", List.of());

    /** A control character, which JSON cannot hold unescaped. */
    private static final String MARK = "\u0001";

    private record Value(String name, int start, int end) {}

    static Spelling of(Frame frame, String text) {
        String usual = FrameJson.write(frame);
        if (usual.equals(text)) {
            return USUAL;
        }
        Map<String, String> given = valuesByName(usual);
        StringBuilder template = new StringBuilder();
        List<String> literals = new ArrayList<>();
        int at = 0;
        for (Value value : valuesOf(text)) {
            String written = text.substring(value.start, value.end);
            template.append(text, at, value.start).append(MARK);
            if (written.equals(given.get(value.name))) {
                template.append(value.name);
            } else {
                literals.add(written);
            }
            template.append(MARK);
            at = value.end;
        }
        return new Spelling(template.append(text, at, text.length()).toString(), literals);
    }

    boolean isUsual() {
        return template.isEmpty();
    }

    String textOf(Frame frame) {
        String usual = FrameJson.write(frame);
        if (isUsual()) {
            return usual;
        }
        Map<String, String> given = valuesByName(usual);
        Iterator<String> literal = literals.iterator();
        StringBuilder text = new StringBuilder();
        String[] parts = template.split(MARK, -1);
        for (int i = 0; i < parts.length; i++) {
            text.append(
                    i % 2 == 0 ? parts[i] : parts[i].isEmpty() ? literal.next() : requireNonNull(given.get(parts[i])));
        }
        return text.toString();
    }

    private static Map<String, String> valuesByName(String json) {
        Map<String, String> values = new HashMap<>(64);
        valuesOf(json).forEach(value -> values.put(value.name, json.substring(value.start, value.end)));
        return values;
    }

    private static List<Value> valuesOf(String json) {
        List<Value> values = new ArrayList<>(32);
        try (JsonParser parser = Json.mapper().createParser(json)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren().finishToken();
                values.add(new Value(name, start, (int) parser.currentLocation().getCharOffset()));
            }
        } catch (IOException e) {
            throw new IllegalArgumentException("not valid JSON", e);
        }
        return values;
    }
}
