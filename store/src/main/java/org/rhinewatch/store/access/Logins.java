package org.rhinewatch.store.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.store.db.Database;

/** Checks passwords, only so often, and notes the outcome. The count is in the database, so it holds for all processes. */
@Singleton
public class Logins {
    // A stranger elsewhere needs many more failures to keep a person out than to be kept out himself.
    private static final String ADMIT = """
            INSERT INTO login_attempt (name_hash, address)
            SELECT given.* FROM (VALUES (?, ?)) given (name_hash, address), LATERAL (
                SELECT count(*) FILTER (WHERE name_hash = given.name_hash AND address = given.address) AS of_both,
                       count(*) FILTER (WHERE name_hash = given.name_hash) AS of_name,
                       count(*) FILTER (WHERE address = given.address) AS of_address
                FROM login_attempt) failed
            WHERE of_both < 5 AND of_name < 50 AND of_address < 100
            RETURNING id""";

    private final Accounts accounts;
    private final Audit audit;
    private final Database database;

    Logins(Accounts accounts, Audit audit, Database database) {
        this.accounts = accounts;
        this.audit = audit;
        this.database = database;
    }

    private record Attempt(long id) {}

    /** An attempt counts before it is checked, so that many at once get no further than many in a row. */
    public Optional<Actor> logIn(String name, String password, String address) {
        String nameHash = ContentId.of(name);
        boolean admitted = database.compute(sql -> {
            sql.execute("""
                    LOCK TABLE login_attempt IN SHARE ROW EXCLUSIVE MODE;
                    DELETE FROM login_attempt WHERE time < now() - interval '15 minutes'""");
            return !sql.changed(Attempt.class, ADMIT, nameHash, address).isEmpty();
        });
        if (!admitted) {
            // Not noted, or strangers could fill the disk.
            return Optional.empty();
        }
        Optional<Actor> actor = accounts.withPassword(name, password).map(Accounts.Account::asActor);
        if (actor.isPresent()) {
            database.execute("DELETE FROM login_attempt WHERE name_hash = ? AND address = ?", nameHash, address);
            audit.note(Audit.Kind.LOGIN, actor.get(), address, "Logged in", null);
        } else {
            audit.noteFailedLogin(
                    accounts.find(name).map(Accounts.Account::name).orElse(""), address);
        }
        return actor;
    }
}
