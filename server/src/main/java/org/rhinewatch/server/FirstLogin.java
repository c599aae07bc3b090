package org.rhinewatch.server;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Secrets;

/** Sees to it that somebody can get in. */
@Singleton
class FirstLogin {
    private static final String ADMIN = "admin";

    private final Accounts accounts;

    FirstLogin(Accounts accounts) {
        this.accounts = accounts;
    }

    /** RHINEWATCH_ADMIN_PASSWORD is also the way back in after a lost password. */
    void ensure() {
        boolean first = !accounts.exists(ADMIN);
        String given = requireNonNullElse(System.getenv("RHINEWATCH_ADMIN_PASSWORD"), "");
        if (!given.isEmpty()) {
            accounts.setPassword(ADMIN, given);
        } else if (first) {
            String password = Secrets.generate(16);
            accounts.setPassword(ADMIN, password);
            System.out.println("Log in as " + ADMIN + " with password " + password + " (shown only this once)");
        }
        if (first
                && requireNonNullElse(System.getenv("RHINEWATCH_ADMIN_TOKEN"), "")
                        .isEmpty()) {
            System.out.println("API token " + accounts.issueToken(ADMIN) + " (shown only this once)");
        }
    }
}
