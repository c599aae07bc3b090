package org.rhinewatch.agent.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.topic.SiteKey;

/** The server's {@code POST /frames}, for a site whose firewall lets nothing else out. */
public record Https(SiteFile.Web web, HttpClient client) implements Uplink {
    private static final Duration CONNECTING = Duration.ofSeconds(10);
    private static final Duration ANSWERING = Duration.ofSeconds(50);

    /** Redirects are not followed, so the token goes to this address alone. */
    static Https to(SiteFile.Web web, @Nullable String certificate) {
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECTING);
        Optional.ofNullable(certificate).map(Https::trusting).ifPresent(client::sslContext);
        return new Https(web, client.build());
    }

    @Override
    public String name() {
        return "The server at " + web.url();
    }

    @Override
    public Optional<String> probe() {
        try {
            post(List.of());
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(e.getMessage() + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of(unreachable() + ".");
        }
    }

    /** A frame that the server calls bad would be so again, and must not hold up the rest. */
    @Override
    public Sender open(SiteKey key, Notices notices) {
        return frames -> {
            JsonNode receipt = post(frames);
            int rejected = receipt.path("rejected").asInt();
            if (rejected > 0) {
                notices.say(name() + " rejected " + Notices.count(rejected, "frame") + ": "
                        + receipt.at("/bad_lines/0/reason").asText() + ".");
            }
        };
    }

    private JsonNode post(List<Frame> frames) throws IOException, InterruptedException {
        String lines = frames.stream().map(FrameJson::write).collect(Collectors.joining("\n", "", "\n"));
        HttpResponse<String> answer = exchange(HttpRequest.newBuilder(URI.create(web.url() + "/api/v1/frames"))
                .POST(BodyPublishers.ofString(lines))
                .header("Authorization", "Bearer " + web.token())
                .header("Content-Type", "application/x-ndjson")
                .build());
        JsonNode body = json(answer.body());
        if (answer.statusCode() / 100 != 2) {
            throw new IOException(name() + " refuses frames with status " + answer.statusCode()
                    + (body.hasNonNull("detail")
                            ? ": " + body.get("detail").asText().replaceFirst("\\.$", "")
                            : ""));
        }
        // A hotel's or mobile network's login page also answers 200.
        if (body.path("accepted").asInt(-1) + body.path("rejected").asInt() != frames.size()) {
            throw new IOException(name() + " gave no receipt for the frames");
        }
        return body;
    }

    /** A request's own time-out would not cover an answer that breaks off halfway. */
    private HttpResponse<String> exchange(HttpRequest request) throws IOException, InterruptedException {
        CompletableFuture<HttpResponse<String>> answer = client.sendAsync(request, BodyHandlers.ofString());
        try {
            return answer.get(ANSWERING.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new IOException(unreachable(), e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new IOException(
                    cause instanceof ConnectException || cause instanceof HttpTimeoutException
                            ? unreachable()
                            : cause instanceof SSLException
                                    ? name()
                                            + " gives no trusted connection; name its 'certificate' in the site file if it made its own ("
                                            + Problem.reason(cause) + ")"
                                    : unreachable() + ": " + Problem.reason(cause),
                    e);
        } finally {
            answer.cancel(true);
        }
    }

    private static JsonNode json(String text) {
        try {
            return Json.read(text.getBytes(UTF_8), JsonNode.class);
        } catch (IllegalArgumentException notJson) {
            return Json.mapper().createObjectNode();
        }
    }

    public static SSLContext trusting(String pem) {
        try (InputStream in = new ByteArrayInputStream(pem.getBytes(UTF_8))) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry(String.valueOf(trusted.size()), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init((KeyStore) null);
            for (Certificate known : ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()) {
                trusted.setCertificateEntry(String.valueOf(trusted.size()), known);
            }
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw Problem.fault(e);
        }
    }
}
