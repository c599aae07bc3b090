package org.rhinewatch.store.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.store.db.Entities;

/** Who may log in or call the API. Passwords and tokens are stored only as hashes. */
@Singleton
public class Accounts {
    private final Entities entities;

    Accounts(Entities entities) {
        this.entities = entities;
    }

    public boolean exists(String name) {
        return find(name).isPresent();
    }

    public void setPassword(String name, String password) {
        AccountEntity account = new AccountEntity();
        account.name = name;
        account.passwordHash = BcryptUtil.bcryptHash(password);
        entities.inTransaction(session -> session.merge(account));
    }

    public boolean hasPassword(String name, String password) {
        Optional<AccountEntity> account = find(name);
        // An unknown name takes as long as a wrong password, so that names cannot be told from the delay.
        String hash = account.map(found -> found.passwordHash).orElse("$2a$10$" + "O".repeat(53));
        return BcryptUtil.matches(password, hash) && account.isPresent();
    }

    public String issueToken(String name) {
        String token = Secrets.generate(40);
        TokenEntity entity = new TokenEntity();
        entity.hash = ContentId.of(token);
        entity.name = name;
        entities.inTransaction(session -> session.merge(entity));
        return token;
    }

    public Optional<String> nameOfToken(String token) {
        return entities.inTransaction(session ->
                        session.find(TokenEntity.class, ContentId.of(token)).map(Optional::ofNullable))
                .map(found -> found.name);
    }

    private Optional<AccountEntity> find(String name) {
        return name.indexOf(0) >= 0
                ? Optional.empty()
                : entities.inTransaction(
                        session -> session.find(AccountEntity.class, name).map(Optional::ofNullable));
    }
}
