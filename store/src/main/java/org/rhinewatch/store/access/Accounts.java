package org.rhinewatch.store.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.Entities;

/** Who may log in. Passwords are stored only as hashes. */
@Singleton
public class Accounts {
    /** Always an administrator, so that somebody can get in. */
    public static final String ADMIN = "admin";

    private final Entities entities;

    Accounts(Entities entities) {
        this.entities = entities;
    }

    public record Account(String name, Role role) {
        public Account {
            checkedName(name);
            role.requireGrantable();
        }

        public Actor asActor() {
            return new Actor(name, role, null);
        }
    }

    public Optional<Account> find(String name) {
        return entity(name).map(AccountEntity::toAccount);
    }

    /** @param password null to keep that of an existing account */
    public void put(Account account, @Nullable String password) {
        if (account.name.equals(ADMIN) && account.role != Role.ADMINISTRATOR) {
            throw new IllegalArgumentException(ADMIN + " is always an administrator");
        }
        AccountEntity entity = new AccountEntity();
        entity.name = account.name;
        entity.role = account.role;
        entity.passwordHash = password != null
                ? BcryptUtil.bcryptHash(password)
                : entity(account.name)
                        .orElseThrow(() -> new IllegalArgumentException("a new account needs a password"))
                        .passwordHash;
        entities.inTransaction(session -> session.merge(entity));
    }

    public void delete(String name) {
        if (name.equals(ADMIN)) {
            throw new IllegalArgumentException(ADMIN + " cannot be deleted");
        }
        entities.inTransaction(session -> session.createMutationQuery("delete from AccountEntity where name = :name")
                .setParameter("name", name)
                .executeUpdate());
    }

    /** Without any limit on attempts; {@link Logins} has that. */
    Optional<Account> withPassword(String name, String password) {
        Optional<AccountEntity> account = entity(name);
        // An unknown name takes as long as a wrong password, so that names cannot be told from the delay.
        String hash = account.map(found -> found.passwordHash).orElse("$2a$10$" + "O".repeat(53));
        return BcryptUtil.matches(password, hash) ? account.map(AccountEntity::toAccount) : Optional.empty();
    }

    private Optional<AccountEntity> entity(String name) {
        return name.indexOf(0) >= 0
                ? Optional.empty()
                : entities.inTransaction(
                        session -> session.find(AccountEntity.class, name).map(Optional::ofNullable));
    }

    /** For a password that someone chose. Bcrypt reads no more than 72 bytes. */
    public static @Nullable String checkedPassword(@Nullable String password) {
        if (password != null && (password.length() < 12 || password.getBytes(UTF_8).length > 72)) {
            throw new IllegalArgumentException("password must have 12 characters at least, and 72 bytes at most");
        }
        return password;
    }

    public static String checkedName(String name) {
        if (!name.matches("[\\p{L}\\d][\\p{L}\\d@._-]{0,63}")) {
            throw new IllegalArgumentException("a name is up to 64 letters, digits and the signs @ . _ -");
        }
        return name;
    }
}
