package org.rhinewatch.ingest.alert;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.MailResult;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** Hands mail to the mail server, for any number of threads. */
final class Mailer {
    private final MailServer server;
    private final Duration patience;
    private final MailClient client;
    /** Called from any other thread, the client may begin to listen too late and miss the server's greeting. */
    private final Context eventLoop;

    Mailer(Vertx vertx, MailServer server, Duration patience) {
        this.server = server;
        this.patience = patience;
        eventLoop = vertx.getOrCreateContext();
        client = MailClient.create(
                vertx,
                new MailConfig(server.host(), server.port())
                        .setStarttls(server.startTls())
                        .setUsername(server.user())
                        .setPassword(server.password())
                        .setKeepAlive(false)
                        .setConnectTimeout((int) patience.toMillis())
                        // Silent connections would fill the client's pool, and no mail would go again.
                        .setIdleTimeout((int) patience.toMillis())
                        .setIdleTimeoutUnit(MILLISECONDS));
    }

    void send(String address, String subject, String text) throws IOException, InterruptedException {
        CompletableFuture<MailResult> outcome = new CompletableFuture<>();
        eventLoop.runOnContext(ignored -> client.sendMail(new MailMessage(server.sender(), address, subject, text))
                .onSuccess(outcome::complete)
                .onFailure(outcome::completeExceptionally));
        try {
            outcome.get(patience.toMillis(), MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("The mail server " + server + " does not answer.", e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IOException("The mail server " + server + " did not take it: " + cause.getMessage(), e);
        }
    }
}
