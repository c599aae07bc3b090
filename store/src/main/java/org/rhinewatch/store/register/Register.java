package org.rhinewatch.store.register;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.rhinewatch.store.db.Entities;

/** Imports into the register. */
@Singleton
public class Register {
    private static final int CHUNK = 1_000;

    private final Entities entities;

    Register(Entities entities) {
        this.entities = entities;
    }

    public record Outcome(int added, int updated, int unchanged) {
        Outcome plus(Outcome other) {
            return new Outcome(added + other.added, updated + other.updated, unchanged + other.unchanged);
        }
    }

    /** All or nothing. No two entries may have the same {@link RegisterRow#id}. */
    public Outcome add(List<RegisterEntry> entries) {
        return entities.inTransaction(session -> {
            Uni<Outcome> total = Uni.createFrom().item(new Outcome(0, 0, 0));
            for (int from = 0; from < entries.size(); from += CHUNK) {
                List<RegisterEntry> chunk = entries.subList(from, Math.min(entries.size(), from + CHUNK));
                total = total.chain(sum -> addChunk(session, chunk).map(sum::plus));
            }
            return total;
        });
    }

    private static Uni<Outcome> addChunk(Mutiny.Session session, List<RegisterEntry> chunk) {
        return session.createSelectionQuery("from RegisterEntity where id in :ids", RegisterEntity.class)
                .setParameter(
                        "ids", chunk.stream().map(entry -> entry.row().id()).toList())
                .getResultList()
                .chain(found -> {
                    Map<String, RegisterEntity> known =
                            found.stream().collect(Collectors.toMap(entity -> entity.id, entity -> entity));
                    List<RegisterEntity> added = new ArrayList<>();
                    int updated = 0;
                    for (RegisterEntry entry : chunk) {
                        RegisterEntity entity = known.get(entry.row().id());
                        if (entity == null) {
                            entity = new RegisterEntity();
                            entity.update(entry);
                            added.add(entity);
                        } else if (entity.update(entry)) {
                            updated++;
                        }
                    }
                    Outcome outcome = new Outcome(added.size(), updated, known.size() - updated);
                    return session.persistAll(added.toArray())
                            .chain(session::flush)
                            .invoke(session::clear)
                            .replaceWith(outcome);
                });
    }
}
