package org.rhinewatch.store.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;

/**
 * What became of one object. Where it was there before and after, only the fields that differ are given.
 *
 * @param object its kind, such as "site"
 * @param before null where it was added
 * @param after null where it was removed
 */
public record ObjectChange(
        String object,
        String id,
        @Nullable JsonNode before,
        @Nullable JsonNode after) {
    /** Empty where nothing differs. */
    static Optional<ObjectChange> between(String object, Object id, @Nullable Object before, @Nullable Object after) {
        JsonNode old = before == null ? null : Json.mapper().valueToTree(before);
        JsonNode now = after == null ? null : Json.mapper().valueToTree(after);
        if (Objects.equals(old, now)) {
            return Optional.empty();
        }
        if (old instanceof ObjectNode oldFields && now instanceof ObjectNode newFields) {
            List<String> same = oldFields.properties().stream()
                    .filter(field -> field.getValue().equals(newFields.get(field.getKey())))
                    .map(Map.Entry::getKey)
                    .toList();
            oldFields.remove(same);
            newFields.remove(same);
        }
        return Optional.of(new ObjectChange(object, id.toString(), old, now));
    }

    /** JSON's null is read as a node. */
    public ObjectChange {
        before = before == null || before.isNull() ? null : before;
        after = after == null || after.isNull() ? null : after;
    }

    public String headline() {
        return (before == null ? "Added " : after == null ? "Removed " : "Changed ") + object + " " + id;
    }
}
