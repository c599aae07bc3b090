package org.rhinewatch.simulator.demo;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.simulator.river.Station;

/** The calls by which an operator sets up a site. */
final class ServerApi {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;
    private final String token;

    record Declaration(String name, double lat, double lon, Zone zone, boolean simulated) {}

    ServerApi(URI address, String token) {
        this.address = address;
        this.token = token;
    }

    boolean isReady() throws InterruptedException {
        try {
            return send("GET", "q/health/ready", "").statusCode() == 200;
        } catch (IOException notListeningYet) {
            return false;
        }
    }

    SiteFile declare(Station station) throws InterruptedException {
        String route = "api/v1/sites/" + station.id();
        Declaration site = new Declaration(
                station.name(), station.position().lat(), station.position().lon(), station.zone(), true);
        call("PUT", route, Json.text(site));
        return SiteFile.parse(call("POST", route + "/site-file", ""), Path.of(station.id() + ".yaml"));
    }

    private String call(String method, String route, String json) throws InterruptedException {
        try {
            HttpResponse<String> answer = send(method, route, json);
            if (answer.statusCode() / 100 != 2) {
                throw Problem.failure(
                        "The server answered " + method + " /" + route + " with status " + answer.statusCode() + ".");
            }
            return answer.body();
        } catch (IOException e) {
            throw Problem.failure(
                    "The server did not answer " + method + " /" + route + ": " + Problem.reason(e) + ".");
        }
    }

    private HttpResponse<String> send(String method, String route, String json)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve(route))
                .method(method, json.isEmpty() ? BodyPublishers.noBody() : BodyPublishers.ofString(json))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .timeout(PATIENCE)
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
