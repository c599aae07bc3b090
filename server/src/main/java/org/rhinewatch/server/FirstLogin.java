package org.rhinewatch.server;

import static java.util.Objects.requireNonNullElse;
import static org.rhinewatch.store.access.Role.ADMINISTRATOR;

import jakarta.inject.Singleton;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Secrets;
import org.rhinewatch.store.access.Tokens;

/** Sees to it that somebody can get in. */
@Singleton
class FirstLogin {
    private static final Accounts.Account ADMIN = new Accounts.Account(Accounts.ADMIN, ADMINISTRATOR);

    private final Accounts accounts;
    private final Tokens tokens;

    FirstLogin(Accounts accounts, Tokens tokens) {
        this.accounts = accounts;
        this.tokens = tokens;
    }

    /** RHINEWATCH_ADMIN_PASSWORD is also the way back in after a lost password. */
    void ensure() {
        boolean first = accounts.find(ADMIN.name()).isEmpty();
        String given = requireNonNullElse(System.getenv("RHINEWATCH_ADMIN_PASSWORD"), "");
        if (!given.isEmpty()) {
            accounts.put(ADMIN, given);
        } else if (first) {
            String password = Secrets.generate(16);
            accounts.put(ADMIN, password);
            System.out.println("Log in as " + ADMIN.name() + " with password " + password + " (shown only this once)");
        }
        if (first
                && requireNonNullElse(System.getenv("RHINEWATCH_ADMIN_TOKEN"), "")
                        .isEmpty()) {
            System.out.println(
                    "API token " + tokens.issue(ADMIN.name(), ADMIN.role()).token() + " (shown only this once)");
        }
    }
}
