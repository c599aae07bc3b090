package org.rhinewatch.store.access;

import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.store.db.Database;

/** The secret from which site keys derive, made by whichever process asks first. */
@Singleton
public class Signing {
    private final Database database;
    private volatile @Nullable SigningSecret known;

    Signing(Database database) {
        this.database = database;
    }

    private record Row(SigningSecret secret) {}

    public SigningSecret secret() {
        SigningSecret secret = known;
        if (secret == null) {
            database.inTransaction(sql -> sql.execute(
                    "INSERT INTO signing_secret (secret) VALUES (?) ON CONFLICT DO NOTHING", Secrets.generate(48)));
            secret = database.list(Row.class, "SELECT secret FROM signing_secret")
                    .get(0)
                    .secret();
            known = secret;
        }
        return secret;
    }

    public SiteKey issueKey(SiteId site) {
        return secret().keyOf(site, Secrets.generate(8));
    }
}
