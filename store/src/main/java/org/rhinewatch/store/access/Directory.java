package org.rhinewatch.store.access;

import jakarta.inject.Singleton;
import java.util.List;
import org.rhinewatch.store.db.Database;

/** The accounts and tokens as lists. Pages read these, since they must not wait for Hibernate Reactive. */
@Singleton
public class Directory {
    private final Database database;

    Directory(Database database) {
        this.database = database;
    }

    public List<Accounts.Account> accounts() {
        return database.list(Accounts.Account.class, "SELECT name, lower(role) AS role FROM account ORDER BY name");
    }

    /** Oldest first. */
    public List<Tokens.Token> tokens() {
        return database.list(
                Tokens.Token.class,
                "SELECT id, name, lower(role) AS role, issued_at, revoked_at FROM api_token ORDER BY issued_at, hash");
    }
}
