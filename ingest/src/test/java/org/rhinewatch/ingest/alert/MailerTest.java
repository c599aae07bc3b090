package org.rhinewatch.ingest.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import io.vertx.ext.mail.StartTLSOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rhinewatch.testing.Mailbox;

class MailerTest {
    private static final String OFFICER = "watch@example.org";
    private static final Duration PATIENT = Duration.ofSeconds(30);

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    private Mailer mailer(Mailbox box, StartTLSOptions tls, Duration patience) {
        return new Mailer(vertx, new MailServer("127.0.0.1", box.port(), tls, null, null, "a@example.org"), patience);
    }

    @Test
    void everyMailGoesAtItsFirstTryThoughEachHasItsOwnThread()
            throws IOException, InterruptedException, ExecutionException {
        try (Mailbox box = new Mailbox()) {
            Mailer mailer = mailer(box, StartTLSOptions.DISABLED, PATIENT);
            for (int i = 0; i < 500; i++) {
                FutureTask<Boolean> sending = new FutureTask<>(() -> {
                    mailer.send(OFFICER, "Distress", "Sinking");
                    return true;
                });
                new Thread(sending).start();
                sending.get();
            }
            assertThat(box.mails()).hasSize(500).allMatch(mail -> mail.endsWith("Sinking"));
        }
    }

    @Test
    void hangsUpOnASilentServer() throws IOException, InterruptedException {
        try (Mailbox box = new Mailbox()) {
            box.ignoreNext();
            assertThatThrownBy(() -> mailer(box, StartTLSOptions.DISABLED, Duration.ofSeconds(2))
                            .send(OFFICER, "Distress", "First"))
                    .hasMessageStartingWith("The mail server 127.0.0.1:" + box.port());
            mailer(box, StartTLSOptions.DISABLED, PATIENT).send(OFFICER, "Distress", "Second");
            assertThat(box.mails()).last().asString().endsWith("Second");
        }
    }

    @Test
    void sendsNothingInTheClearWhereTlsIsRequired() throws IOException {
        try (Mailbox box = new Mailbox()) {
            assertThatThrownBy(
                            () -> mailer(box, StartTLSOptions.REQUIRED, PATIENT).send(OFFICER, "Distress", "Sinking"))
                    .hasMessageContaining("STARTTLS");
            assertThat(box.mails()).isEmpty();
        }
    }

    @Test
    void settingsHaveSafeDefaultsAndAPasswordIsTakenAsItIs() {
        assertThat(MailServer.from(name -> "")).isEmpty();
        assertThat(MailServer.from(
                        Map.of("RHINEWATCH_SMTP_HOST", "mail.example ", "RHINEWATCH_SMTP_PASSWORD", "${a} ")::get))
                .hasValue(new MailServer(
                        "mail.example", 587, StartTLSOptions.REQUIRED, null, "${a} ", "rhinewatch@localhost"));
    }
}
