package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.json.Json;

/** A running {@code serve} and a client of its API. */
final class Server implements AutoCloseable {
    static final String TOKEN = "token-for-tests";
    static final String PASSWORD = "password for tests";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Command command;
    final String address;

    Server(Path folder, Map<String, String> environment, String... options) throws IOException {
        Stream<Object> arguments =
                Stream.concat(Stream.of("serve", "--port", Command.freePort()), Arrays.stream(options));
        command = new Command(folder, environment, arguments.toArray());
        try {
            address = command.awaitOutput("ready at (\\S+)/");
        } catch (RuntimeException | AssertionError e) {
            command.close();
            throw e;
        }
    }

    static Map<String, String> credentials() {
        return new HashMap<>(Map.of("RHINEWATCH_ADMIN_TOKEN", TOKEN, "RHINEWATCH_ADMIN_PASSWORD", PASSWORD));
    }

    /** On embedded services, or on the empty ones that RHINEWATCH_TEST_KAFKA and RHINEWATCH_TEST_DB_URL name. */
    static Server onChosenServices(Path folder) throws IOException {
        Map<String, String> environment = credentials();
        for (String service : List.of("KAFKA", "DB_URL")) {
            environment.put(
                    "RHINEWATCH_" + service, requireNonNullElse(System.getenv("RHINEWATCH_TEST_" + service), ""));
        }
        return new Server(folder, environment);
    }

    <T> HttpResponse<T> request(
            String method, String path, String body, String token, HttpResponse.BodyHandler<T> reader) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Command.PATIENCE)
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return HTTP.sendAsync(request.build(), reader).join();
    }

    HttpResponse<String> api(String method, String route, String body) {
        return request(method, "/api/v1" + route, body, TOKEN, HttpResponse.BodyHandlers.ofString());
    }

    String succeed(String method, String route, String body) {
        HttpResponse<String> response = api(method, route, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    JsonNode upload(String route, byte[] file) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + route))
                .header("Authorization", "Bearer " + TOKEN)
                .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                .build();
        HttpResponse<String> response =
                HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json(response.body());
    }

    static JsonNode json(String text) {
        return Json.read(text.getBytes(UTF_8), JsonNode.class);
    }

    /** All pages of a list. */
    List<JsonNode> items(String route) {
        List<JsonNode> items = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page = json(succeed("GET", route + (route.contains("?") ? "&" : "?") + "cursor=" + cursor, ""));
            page.get("items").forEach(items::add);
            cursor = page.get("next").textValue();
        }
        return items;
    }

    /** Waits until the list's items, cut down to the named fields and joined by spaces, are these. */
    void expect(String route, String fields, String... items) {
        await().atMost(Duration.ofSeconds(Long.getLong("patience", 60)))
                .failFast(() -> assertThat(command.err()).doesNotContain("ERROR"))
                .untilAsserted(() -> assertThat(items(route))
                        .map(item -> Arrays.stream(fields.split(" "))
                                .map(field -> item.at("/" + field).toString().replace("\"", ""))
                                .collect(Collectors.joining(" ")))
                        .containsExactly(items));
    }

    void declare(String id, String name, double lat, double lon) {
        succeed(
                "PUT",
                "/sites/" + id,
                "{\"name\":" + Json.text(name) + ",\"lat\":" + lat + ",\"lon\":" + lon + ",\"zone\":\"inland\"}");
    }

    JsonNode post(Object... lines) {
        return json(succeed(
                "POST", "/frames", Arrays.stream(lines).map(String::valueOf).collect(Collectors.joining("\n"))));
    }

    @Override
    public void close() {
        command.close();
    }
}
