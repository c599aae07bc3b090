package org.rhinewatch.store.access;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.store.db.Database;

/** Begins and ends logins, and checks passwords only so often. All is in the database, so it holds for all processes. */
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

    private static final String STANDING = """
            SELECT id, json_build_object('name', name, 'role', lower(role)) AS actor FROM login JOIN account ON name = account
            WHERE id = ANY (?) AND password_stamp = md5(password_hash) AND used_at > now() - interval '12 hours'""";

    private final Accounts accounts;
    private final Audit audit;
    private final Database database;

    Logins(Accounts accounts, Audit audit, Database database) {
        this.accounts = accounts;
        this.audit = audit;
        this.database = database;
    }

    private record Attempt(long id) {}

    public Optional<Login> logIn(String name, String password, String address) {
        return check(name, password, address).flatMap(account -> begin(account, address, "Logged in"));
    }

    /** For one whose name an OpenID Connect provider vouches for. */
    public Optional<Login> logInVouched(String name, String address) {
        return accounts.entity(name).flatMap(account -> begin(account, address, "Logged in by OpenID Connect"));
    }

    /** Empty once it has ended. A login lasts until 12 hours after its last use. */
    public Optional<Login> use(String id) {
        Optional<Login> login = standing(List.of(id)).stream().findFirst();
        if (login.isPresent()) {
            database.execute(
                    "UPDATE login SET used_at = now() WHERE id = ? AND used_at < now() - interval '1 minute'", id);
        }
        return login;
    }

    /** Those that have not ended, each with today's role. */
    public List<Login> standing(Collection<String> ids) {
        return database.list(Login.class, STANDING, ids);
    }

    public void end(String id) {
        database.execute("DELETE FROM login WHERE id = ?", id);
    }

    /** Ends all her logins. Wrong guesses count as at the login page. */
    public void changePassword(String name, String current, String next, String address) {
        Accounts.checkedPassword(next);
        if (check(name, current, address).isEmpty()) {
            throw new IllegalArgumentException("the current password is wrong; after five failures, wait 15 minutes");
        }
        if (next.equals(current)) {
            throw new IllegalArgumentException("the new password is the same as the current one");
        }
        accounts.change(name, null, next);
    }

    /** With the password that was checked, so that one which is changed meanwhile ends this login too. */
    private Optional<Login> begin(AccountEntity account, String address, String how) {
        String id = Secrets.generate(32);
        database.inTransaction(sql -> {
            sql.execute("DELETE FROM login WHERE used_at < now() - interval '12 hours'");
            sql.execute(
                    "INSERT INTO login SELECT ?, name, md5(?) FROM account WHERE name = ?",
                    id,
                    account.passwordHash,
                    account.name);
        });
        Optional<Login> login = use(id);
        login.ifPresent(begun -> audit.note(Audit.Kind.LOGIN, begun.actor(), address, how));
        return login;
    }

    /** An attempt counts before it is checked, so that many at once get no further than many in a row. */
    private Optional<AccountEntity> check(String name, String password, String address) {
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
        Optional<AccountEntity> account = accounts.withPassword(name, password);
        if (account.isPresent()) {
            database.execute("DELETE FROM login_attempt WHERE name_hash = ? AND address = ?", nameHash, address);

        } else {
            audit.noteFailedLogin(
                    accounts.find(name).map(Accounts.Account::name).orElse(""), address);
        }
        return account;
    }
}
