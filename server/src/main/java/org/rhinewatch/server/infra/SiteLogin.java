package org.rhinewatch.server.infra;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.plain.PlainAuthenticateCallback;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.core.topic.KeyringSource;

/** Lets a site into the embedded Kafka by its key. The broker makes this class itself, so the keys are handed over statically. */
public final class SiteLogin implements AuthenticateCallbackHandler {
    private static volatile @Nullable KeyringSource keys;

    static void follow(KeyringSource follower) {
        keys = follower;
    }

    /** Empty until the secret is known. */
    static Optional<Keyring> keyring() {
        return Optional.ofNullable(keys).filter(KeyringSource::isReady).map(KeyringSource::latest);
    }

    @Override
    public void handle(Callback[] callbacks) {
        String user = "";
        for (Callback callback : callbacks) {
            if (callback instanceof NameCallback given) {
                user = given.getDefaultName();
            } else if (callback instanceof PlainAuthenticateCallback login) {
                String name = user;
                login.authenticated(keyring()
                        .flatMap(known -> known.admit(name, new String(login.password()), Instant.now()))
                        .isPresent());
            }
        }
    }

    @Override
    public void configure(Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> entries) {}

    @Override
    public void close() {}
}
