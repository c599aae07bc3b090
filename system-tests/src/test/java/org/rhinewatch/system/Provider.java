package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.rhinewatch.core.json.Json;

/** An OpenID Connect provider on loopback, which vouches for whoever {@link #user} names. Like Entra, it renews tokens only for offline_access. */
final class Provider implements AutoCloseable {
    final String address;
    volatile String user = "";
    volatile int tokenLifeS = 600;
    volatile boolean renews = true;
    final AtomicInteger renewals = new AtomicInteger();

    private volatile boolean offline;

    private final HttpServer server;
    private final KeyPair keys;

    Provider() throws IOException, GeneralSecurityException {
        keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        address = "http://127.0.0.1:" + server.getAddress().getPort();
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        Map.of(
                                "issuer",
                                address,
                                "authorization_endpoint",
                                address + "/ask",
                                "token_endpoint",
                                address + "/token",
                                "jwks_uri",
                                address + "/keys")));
        server.createContext(
                "/keys",
                call -> answer(
                        call,
                        Map.of(
                                "keys",
                                List.of(Map.of(
                                        "kty",
                                        "RSA",
                                        "kid",
                                        "1",
                                        "use",
                                        "sig",
                                        "n",
                                        encode(key.getModulus().toByteArray()),
                                        "e",
                                        encode(key.getPublicExponent().toByteArray()))))));
        server.createContext("/ask", call -> {
            String query = call.getRequestURI().getQuery();
            offline = query.contains("offline_access");
            call.getResponseHeaders()
                    .add(
                            "Location",
                            query.replaceFirst(".*redirect_uri=([^&]*).*", "$1") + "?code=1&state="
                                    + query.replaceFirst(".*state=([^&]*).*", "$1"));
            call.sendResponseHeaders(302, -1);
        });
        server.createContext("/token", this::grant);
        server.start();
    }

    private void grant(HttpExchange call) throws IOException {
        if (new String(call.getRequestBody().readAllBytes(), UTF_8).contains("grant_type=refresh_token")) {
            if (!offline || !renews) {
                call.sendResponseHeaders(400, -1);
                return;
            }
            renewals.incrementAndGet();
        }
        Map<String, String> tokens =
                new HashMap<>(Map.of("id_token", token(), "access_token", "unused", "token_type", "Bearer"));
        if (offline) {
            tokens.put("refresh_token", "renewable");
        }
        answer(call, tokens);
    }

    private String token() throws IOException {
        long now = Instant.now().getEpochSecond();
        String signed = encode(Json.bytes(Map.of("alg", "RS256", "kid", "1"))) + "."
                + encode(Json.bytes(Map.of(
                        "iss",
                        address,
                        "aud",
                        "rhinewatch",
                        "sub",
                        "1",
                        "iat",
                        now,
                        "exp",
                        now + tokenLifeS,
                        "preferred_username",
                        user)));
        try {
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(keys.getPrivate());
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + encode(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static void answer(HttpExchange call, Object json) throws IOException {
        call.getResponseHeaders().add("Content-Type", "application/json");
        call.sendResponseHeaders(200, 0);
        try (OutputStream body = call.getResponseBody()) {
            body.write(Json.bytes(json));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
