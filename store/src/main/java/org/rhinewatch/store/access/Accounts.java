package org.rhinewatch.store.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.db.Entities;

/** Who may log in. Passwords are stored only as hashes. */
@Singleton
public class Accounts {
    /** Always an administrator, so that somebody can get in. */
    public static final String ADMIN = "admin";

    private final Entities entities;

    private final Database database;
    private final Directory directory;

    Accounts(Entities entities, Database database, Directory directory) {
        this.entities = entities;
        this.database = database;
        this.directory = directory;
    }

    /** An account in the audit trail, which tells of a password only that it is new. */
    private record Noted(Role role, String password) {}

    public record Account(String name, Role role) {
        public Account {
            checkedName(name);
            role.requireGrantable();
        }
    }

    public Optional<Account> find(String name) {
        return entity(name).map(AccountEntity::toAccount);
    }

    /** Makes it, or changes the one of exactly that name. */
    public void put(Account account, @Nullable String password) {
        save(account.name, account.role, password, exists -> {});
    }

    public void add(Account account, @Nullable String password) {
        save(account.name, account.role, password, exists -> {
            if (exists) {
                throw taken(account.name);
            }
        });
    }

    /** What is null stays as it is. */
    public void change(String name, @Nullable Role role, @Nullable String password) {
        save(name, role, password, exists -> {
            if (!exists) {
                throw new IllegalArgumentException("there is no account " + name);
            }
        });
    }

    /** A new password ends her logins; the one that she has already is not new. */
    private void save(String name, @Nullable Role role, @Nullable String password, Consumer<Boolean> checkExistence) {
        if (name.equals(ADMIN) && role != null && role != Role.ADMINISTRATOR) {
            throw new IllegalArgumentException(ADMIN + " is always an administrator");
        }
        oneAtATime(() -> {
            AccountEntity old = entity(name).orElse(null);
            checkExistence.accept(old != null);
            AccountEntity entity = new AccountEntity();
            entity.name = name;
            entity.role = role != null ? role.requireGrantable() : requireNonNull(old).role;
            if (old == null) {
                refuseNamesake(name);
            }
            if (old != null && (password == null || BcryptUtil.matches(password, old.passwordHash))) {
                entity.passwordHash = old.passwordHash;
            } else if (password != null) {
                entity.passwordHash = BcryptUtil.bcryptHash(password);
            } else {
                throw new IllegalArgumentException("a new account needs a password");
            }
            entities.inTransaction(session -> session.merge(entity));
            Changes.note(
                    "account",
                    name,
                    old == null ? null : new Noted(old.role, "set"),
                    new Noted(
                            entity.role,
                            old == null || old.passwordHash.equals(entity.passwordHash) ? "set" : "set anew"));
        });
    }

    private void refuseNamesake(String name) {
        for (Account other : directory.accounts()) {
            if (folded(other.name).equalsIgnoreCase(folded(name))) {
                throw taken(other.name);
            }
        }
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
    }

    private static IllegalArgumentException taken(String name) {
        return new IllegalArgumentException("there is already an account " + name);
    }

    /** Her logins go with it. */
    public void delete(String name) {
        if (name.equals(ADMIN)) {
            throw new IllegalArgumentException(ADMIN + " cannot be deleted");
        }
        oneAtATime(() -> entity(name).ifPresent(old -> {
            entities.inTransaction(
                    session -> session.createMutationQuery("delete from AccountEntity where name = :name")
                            .setParameter("name", name)
                            .executeUpdate());
            Changes.note("account", name, new Noted(old.role, "set"), null);
        }));
    }

    /** Across processes. No index can keep names apart, since older accounts may differ in case alone. */
    private synchronized void oneAtATime(Runnable change) {
        database.inTransaction(sql -> {
            sql.execute("SELECT pg_advisory_xact_lock('account'::regclass::oid::bigint)");
            change.run();
        });
    }

    /** Without any limit on attempts; {@link Logins} has that. */
    Optional<AccountEntity> withPassword(String name, String password) {
        Optional<AccountEntity> account = entity(name);
        // An unknown name takes as long as a wrong password, so that names cannot be told from the delay.
        String hash = account.map(found -> found.passwordHash).orElse("$2a$10$" + "O".repeat(53));
        return BcryptUtil.matches(password, hash) ? account : Optional.empty();
    }

    Optional<AccountEntity> entity(String name) {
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
