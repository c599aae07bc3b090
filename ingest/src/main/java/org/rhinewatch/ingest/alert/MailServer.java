package org.rhinewatch.ingest.alert;

import io.vertx.ext.mail.StartTLSOptions;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.PortNumber;

/** The server that takes the alerts' e-mail. */
public record MailServer(
        String host,
        int port,
        StartTLSOptions startTls,
        @Nullable String user,
        @Nullable String password,
        String sender) {

    /**
     * Empty where none is named.
     *
     * @throws IllegalArgumentException naming the variable that cannot be read
     */
    public static Optional<MailServer> fromEnvironment() {
        return from(System::getenv);
    }

    static Optional<MailServer> from(Function<String, @Nullable String> environment) {
        Function<String, Optional<String>> setting =
                name -> Optional.ofNullable(environment.apply("RHINEWATCH_SMTP_" + name))
                        .filter(value -> !value.isBlank());
        return setting.apply("HOST")
                .map(host -> new MailServer(
                        host.strip(),
                        port(setting.apply("PORT").orElse("587").strip()),
                        startTls(setting.apply("STARTTLS").orElse("REQUIRED").strip()),
                        setting.apply("USER").orElse(null),
                        setting.apply("PASSWORD").orElse(null),
                        setting.apply("FROM").orElse("rhinewatch@localhost").strip()));
    }

    private static int port(String text) {
        return PortNumber.parse(text)
                .orElseThrow(() -> new IllegalArgumentException(
                        "RHINEWATCH_SMTP_PORT must be from 1 to 65535, not '" + text + "'."));
    }

    private static StartTLSOptions startTls(String text) {
        try {
            return StartTLSOptions.valueOf(text.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "RHINEWATCH_SMTP_STARTTLS must be REQUIRED, OPTIONAL or DISABLED, not '" + text + "'.", e);
        }
    }

    /** Without the password. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
