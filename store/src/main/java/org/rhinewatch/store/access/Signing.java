package org.rhinewatch.store.access;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.store.db.Database;

/** The secret from which site keys derive, made by whichever process asks first. */
@Singleton
public class Signing {
    private static final long KEYRING_AGE_NS = 200_000_000;

    private final Database database;
    private volatile @Nullable Read read;
    private volatile @Nullable SigningSecret known;

    Signing(Database database) {
        this.database = database;
    }

    private record Read(long atNs, Keyring keyring) {}

    private record IssuedFile(Instant issuedAt) {}

    private record RevokedFiles(@Nullable Instant revokedAt) {}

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

    /** As it was a moment ago at most. */
    public Keyring keyring() {
        Read last = read;
        if (last == null || System.nanoTime() - last.atNs > KEYRING_AGE_NS) {
            last = new Read(
                    System.nanoTime(),
                    new Keyring(
                            secret(),
                            database.list(
                                    Keyring.Revocation.class, "SELECT * FROM site_revocation ORDER BY time, site")));
            read = last;
        }
        return last.keyring;
    }

    public SiteKey issueKey(SiteId site) {
        SiteKey key = keyring().issue(site, Instant.now(), Secrets.generate(8));
        Changes.note("site-file", site, null, new IssuedFile(Instant.now().truncatedTo(ChronoUnit.MILLIS)));
        return key;
    }

    public Keyring.Revocation revoke(SiteId site) {
        Keyring.Revocation revocation =
                new Keyring.Revocation(site, Instant.now().truncatedTo(ChronoUnit.MILLIS));
        RevokedFiles before = database.list(
                        RevokedFiles.class, "SELECT max(time) AS revoked_at FROM site_revocation WHERE site = ?", site)
                .get(0);
        database.execute("INSERT INTO site_revocation VALUES (?, ?) ON CONFLICT DO NOTHING", site, revocation.time());
        read = null;
        Changes.note("site-files", site, before, new RevokedFiles(revocation.time()));
        return revocation;
    }
}
