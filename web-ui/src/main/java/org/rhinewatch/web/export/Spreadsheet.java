package org.rhinewatch.web.export;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;

/** A whole list as columns and rows, fetched a page at a time so that its size does not matter. */
public record Spreadsheet(Class<?> itemType, Function<@Nullable Cursor, Page<?>> pageAfter) {

    /** The items' JSON field names. Frames differ by type, so for them a first pass collects the names. */
    List<String> columns() {
        if (itemType.isRecord()) {
            return fieldsOf(itemType).toList();
        }
        Set<String> names = new LinkedHashSet<>(List.of("v", "id", "type", "site", "time"));
        rows().forEach(row -> row.fieldNames().forEachRemaining(names::add));
        return List.copyOf(names);
    }

    Iterable<JsonNode> rows() {
        return () -> Stream.<Page<?>>iterate(pageAfter.apply(null), Objects::nonNull, this::following)
                .flatMap(page -> page.items().stream())
                .<JsonNode>map(Json.mapper()::valueToTree)
                .iterator();
    }

    private @Nullable Page<?> following(Page<?> page) {
        return page.next() == null ? null : pageAfter.apply(Cursor.decode(page.next()));
    }

    private static Stream<String> fieldsOf(Class<?> type) {
        ObjectMapper mapper = Json.mapper();
        return mapper.getSerializationConfig().introspect(mapper.constructType(type)).findProperties().stream()
                .flatMap(Spreadsheet::fieldsOf);
    }

    private static Stream<String> fieldsOf(BeanPropertyDefinition property) {
        AnnotatedMember accessor = property.getAccessor();
        return accessor.hasAnnotation(JsonUnwrapped.class)
                ? fieldsOf(accessor.getRawType())
                : Stream.of(property.getName());
    }
}
