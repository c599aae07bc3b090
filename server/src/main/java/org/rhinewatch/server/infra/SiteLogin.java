package org.rhinewatch.server.infra;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.plain.PlainAuthenticateCallback;
import org.rhinewatch.core.topic.Keyring;
import org.rhinewatch.streams.gate.KeyringFollower;

/** Lets a site into the embedded Kafka by its key. The broker makes this class itself, so the keys are handed over statically. */
public final class SiteLogin implements AuthenticateCallbackHandler {
    private static volatile CompletableFuture<Supplier<Keyring>> keys = new CompletableFuture<>();

    static void follow(KeyringFollower follower) {
        keys = follower.keyring();
    }

    @Override
    public void handle(Callback[] callbacks) {
        String user = "";
        for (Callback callback : callbacks) {
            if (callback instanceof NameCallback name) {
                user = name.getDefaultName();
            } else if (callback instanceof PlainAuthenticateCallback login) {
                login.authenticated(keys.isDone()
                        && keys.join()
                                .get()
                                .admit(user, new String(login.password()), Instant.now())
                                .isPresent());
            }
        }
    }

    @Override
    public void configure(Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> entries) {}

    @Override
    public void close() {}
}
