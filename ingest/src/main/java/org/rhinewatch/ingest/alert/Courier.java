package org.rhinewatch.ingest.alert;

import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.alert.Recipient;

/** Carries one message to one recipient. */
@Singleton
class Courier {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration MAIL_PATIENCE = Duration.ofSeconds(30);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final @Nullable Mailer mailer;

    Courier(Vertx vertx) {
        mailer = MailServer.fromEnvironment()
                .map(server -> new Mailer(vertx, server, MAIL_PATIENCE))
                .orElse(null);
    }

    void carry(Message message, Recipient recipient) throws IOException, InterruptedException {
        if (!recipient.byMail()) {
            post(message, URI.create(recipient.target()));
        } else if (mailer != null) {
            mailer.send(recipient.target(), message.subject(), message.text());
        } else {
            throw new IOException("No mail server is set; name one in RHINEWATCH_SMTP_HOST.");
        }
    }

    /** Redirects are not followed, and the answer's body is not read. */
    private void post(Message message, URI hook) throws IOException, InterruptedException {
        HttpResponse<InputStream> answer = http.send(
                HttpRequest.newBuilder(hook)
                        .timeout(PATIENCE)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(message)))
                        .build(),
                HttpResponse.BodyHandlers.ofInputStream());
        answer.body().close();
        if (answer.statusCode() / 100 != 2) {
            throw new IOException("The webhook answered with status " + answer.statusCode() + ".");
        }
    }
}
