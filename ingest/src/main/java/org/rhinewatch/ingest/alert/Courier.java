package org.rhinewatch.ingest.alert;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.alert.Recipient;

/** Carries one message to one recipient. */
@Singleton
class Courier {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final Instance<Mailer> mailer;
    private final boolean hasMailServer;

    Courier(Instance<Mailer> mailer, @ConfigProperty(name = "rhinewatch.smtp.host") Optional<String> mailServer) {
        this.mailer = mailer;
        this.hasMailServer = mailServer.isPresent();
    }

    void carry(Message message, Recipient recipient) throws IOException, InterruptedException {
        if (!recipient.byMail()) {
            post(message, URI.create(recipient.target()));
        } else if (hasMailServer) {
            mailer.get().send(Mail.withText(recipient.target(), message.subject(), message.text()));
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
