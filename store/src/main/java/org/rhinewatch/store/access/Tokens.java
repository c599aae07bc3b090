package org.rhinewatch.store.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.store.db.Entities;

/** Who may call the API. Tokens are long and random, so a quick hash keeps them safe. */
@Singleton
public class Tokens {
    private final Entities entities;

    private final Directory directory;

    Tokens(Entities entities, Directory directory) {
        this.directory = directory;
        this.entities = entities;
    }

    /** A revoked one stays listed, since the audit trail names it. */
    public record Token(
            String id,
            String name,
            Role role,
            Instant issuedAt,
            @Nullable Instant revokedAt) {}

    /** @param token the secret, which is never shown again */
    public record Issued(@JsonUnwrapped Token details, String token) {}

    public Issued issue(String name, Role role) {
        String secret = Secrets.generate(40);
        TokenEntity entity = new TokenEntity();
        entity.hash = ContentId.of(secret);
        entity.id = Secrets.generate(10);
        entity.name = name;
        entity.role = role.requireGrantable();
        entity.issuedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        entities.inTransaction(session -> session.merge(entity));
        Changes.note("token", entity.id, null, entity.toToken());
        return new Issued(entity.toToken(), secret);
    }

    public Optional<Actor> holderOf(String secret) {
        return entities.inTransaction(session ->
                        session.find(TokenEntity.class, ContentId.of(secret)).map(Optional::ofNullable))
                .filter(found -> found.revokedAt == null)
                .map(found -> new Actor(found.name, found.role, found.id));
    }

    public Optional<Token> revoke(String id) {
        Optional<Token> before =
                directory.tokens().stream().filter(token -> token.id.equals(id)).findFirst();
        Optional<Token> after =
                entities.inTransaction(session -> session.createSelectionQuery("from TokenEntity", TokenEntity.class)
                        .getResultList()
                        .map(all -> all.stream()
                                .filter(token -> token.id.equals(id))
                                .findFirst()
                                .map(token -> {
                                    if (token.revokedAt == null) {
                                        token.revokedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
                                    }
                                    return token.toToken();
                                })));
        after.ifPresent(token -> Changes.note("token", id + " (" + token.name + ")", before.orElse(null), token));
        return after;
    }
}
