package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rhinewatch.agent.publish.Https;
import org.rhinewatch.core.json.Json;

/** A client of a server's API. */
public class Api {
    public final String address;

    private final HttpClient http;

    /** @param authority in PEM; null for plain HTTP */
    public Api(String address, String authority) {
        this.address = address;
        HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
        http = (authority == null ? client : client.sslContext(Https.trusting(authority))).build();
    }

    /** What the server has complained of. */
    String complaints() throws IOException {
        return "";
    }

    public <T> HttpResponse<T> request(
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
        return http.sendAsync(request.build(), reader).join();
    }

    public HttpResponse<String> api(String method, String route, String body) {
        return request(method, "/api/v1" + route, body, Server.TOKEN, HttpResponse.BodyHandlers.ofString());
    }

    public String succeed(String method, String route, String body) {
        HttpResponse<String> response = api(method, route, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    public JsonNode upload(String route, byte[] file) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + route))
                .header("Authorization", "Bearer " + Server.TOKEN)
                .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json(response.body());
    }

    public static JsonNode json(String text) {
        return Json.read(text.getBytes(UTF_8), JsonNode.class);
    }

    /** All pages of a list. */
    public List<JsonNode> items(String route) {
        List<JsonNode> items = new ArrayList<>();
        forEach(route, items::add);
        return items;
    }

    public void forEach(String route, Consumer<JsonNode> item) {
        String cursor = "";
        while (cursor != null) {
            JsonNode page = json(succeed("GET", route + (route.contains("?") ? "&" : "?") + "cursor=" + cursor, ""));
            page.get("items").forEach(item);
            cursor = page.get("next").textValue();
        }
    }

    /** Waits until the list's items, cut down to the named fields and joined by spaces, are these. */
    public void expect(String route, String fields, String... items) {
        await().atMost(Duration.ofSeconds(Long.getLong("patience", 60)))
                .failFast(() -> assertThat(complaints())
                        .doesNotContainPattern("ERROR(?!.*(no account fits|/token has failed))"))
                .untilAsserted(() -> assertThat(items(route))
                        .map(item -> Arrays.stream(fields.split(" "))
                                .map(field -> item.at("/" + field).toString().replace("\"", ""))
                                .collect(Collectors.joining(" ")))
                        .containsExactly(items));
    }

    public void declare(String id, String name, double lat, double lon) {
        succeed(
                "PUT",
                "/sites/" + id,
                "{\"name\":" + Json.text(name) + ",\"lat\":" + lat + ",\"lon\":" + lon + ",\"zone\":\"inland\"}");
    }

    JsonNode issueToken(String name, String role) {
        return json(succeed("POST", "/tokens", "{\"name\":\"" + name + "\",\"role\":\"" + role + "\"}"));
    }

    public JsonNode post(Object... lines) {
        return json(succeed(
                "POST", "/frames", Arrays.stream(lines).map(String::valueOf).collect(Collectors.joining("\n"))));
    }
}
