package org.rhinewatch.simulator.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.river.Station;

/** The calls by which an operator sets up a server, feeds it and reads it. */
public final class ServerApi {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int FRAMES_AT_ONCE = 10_000;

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

    void declare(SiteId id, Declaration site) throws InterruptedException {
        call("PUT", "api/v1/sites/" + id, Json.text(site));
    }

    public SiteFile declare(Station station) throws InterruptedException {
        declare(
                station.id(),
                new Declaration(
                        station.name(),
                        station.position().lat(),
                        station.position().lon(),
                        station.zone(),
                        true));
        return SiteFile.parse(
                call("POST", "api/v1/sites/" + station.id() + "/site-file", ""), Path.of(station.id() + ".yaml"));
    }

    void register(String csv) throws InterruptedException {
        call("POST", "api/v1/register", csv);
    }

    /** All that the day's operator declares, but for the sites and the shore stations. */
    public void prepare(Day day) throws InterruptedException {
        register(day.register());
        for (RuleBook.Choice choice : day.settings()) {
            set(choice);
        }
    }

    public void set(RuleBook.Choice choice) throws InterruptedException {
        call(
                "PUT",
                "api/v1/rules/" + choice.rule() + "/settings/" + choice.name() + "?scope=" + choice.scope(),
                Json.text(Map.of("value", choice.value())));
    }

    /** The server must have judged the frames of that transmission. */
    public void mark(Day.ShoreCall shore) throws InterruptedException {
        List<JsonNode> heard = list("transmissions?channel=" + shore.channel() + "&site=" + shore.site() + "&from="
                + shore.time().minusMillis(300) + "&to=" + shore.time().plusMillis(300));
        if (heard.size() != 1) {
            throw Problem.failure(
                    "The server does not list the transmission of " + shore.name() + " at " + shore.time() + ".");
        }
        call(
                "PUT",
                "api/v1/shore-stations/" + shore.site() + "-" + shore.channel(),
                Json.text(Map.of(
                        "name",
                        shore.name(),
                        "transmission",
                        heard.get(0).path("id").asText())));
    }

    public void post(List<Frame> frames) throws InterruptedException {
        for (int from = 0; from < frames.size(); from += FRAMES_AT_ONCE) {
            postLines(linesOf(frames.subList(from, Math.min(frames.size(), from + FRAMES_AT_ONCE))));
        }
    }

    public static String linesOf(List<Frame> frames) {
        return frames.stream().map(FrameJson::write).collect(Collectors.joining("\n"));
    }

    public void postLines(String lines) throws InterruptedException {
        JsonNode receipt = json(call("POST", "api/v1/frames", lines));
        if (receipt.path("rejected").asInt() > 0) {
            throw Problem.failure("The server refused a frame: "
                    + receipt.at("/bad_lines/0/reason").asText() + ".");
        }
    }

    /** @param query a route under the API's root, with at least one parameter */
    public List<JsonNode> list(String query) throws InterruptedException {
        List<JsonNode> items = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = firstPage(query + cursor);
            page.path("items").forEach(items::add);
            cursor = page.hasNonNull("next")
                    ? "&cursor=" + URLEncoder.encode(page.get("next").asText(), UTF_8)
                    : "";
        } while (!cursor.isEmpty());
        return items;
    }

    public JsonNode firstPage(String query) throws InterruptedException {
        return json(call("GET", "api/v1/" + query, ""));
    }

    /** The value of one Prometheus series, such as {@code name{label="value"}}; NaN while there is none. */
    public double metric(String series) throws InterruptedException {
        return call("GET", "q/metrics", "")
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static JsonNode json(String text) {
        return Json.read(text.getBytes(UTF_8), JsonNode.class);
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
