package org.rhinewatch.store.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_token")
class TokenEntity {
    @Id
    String hash;

    String id;
    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    Instant issuedAt;

    @Nullable
    Instant revokedAt;

    Tokens.Token toToken() {
        return new Tokens.Token(id, name, role, issuedAt, revokedAt);
    }
}
