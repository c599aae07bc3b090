package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;

/** Prints the figures of the register and the search in docs/figures.md. It takes minutes, so it runs only by name. */
class IdentityScale {
    private static final int VESSELS = 100_000;
    private static final int HEARD = 20_000;
    private static final int SEARCHES = 40;
    private static final List<String> HEADER =
            List.of("name", "callsign", "mmsi", "eni", "owner", "address", "valid_from");
    private static final List<String> SYLLABLES = List.of(
            "an ma ri el la ver trou wen rhe nus sta or ion de ka te jo han na vi kor mö we ber ta spes lu".split(" "));

    private final Random random = new Random(1);
    private final List<Ship> fleet =
            IntStream.range(0, VESSELS).mapToObj(this::ship).toList();

    private record Ship(String name, String callSign, String mmsi, String eni) {
        List<String> cells() {
            return List.of(name, callSign, mmsi, eni, name + " Shipping", "Quay " + eni + " Duisburg", "2020-04-03");
        }
    }

    private String word() {
        return Stream.generate(() -> SYLLABLES.get(random.nextInt(SYLLABLES.size())))
                .limit(3 + random.nextInt(2))
                .collect(Collectors.joining());
    }

    private Ship ship(int number) {
        return new Ship(
                random.nextInt(3) == 0 ? word() + " " + word() : word(),
                String.format(Locale.ROOT, "D%c%04d", 'A' + number % 18, 1 + number / 18),
                String.valueOf(211_100_001 + 7 * number),
                "0" + (4_000_001 + 13 * number));
    }

    @Test
    void measure(@TempDir Path folder) throws IOException {
        byte[] csv = Stream.concat(Stream.of(HEADER), fleet.stream().map(Ship::cells))
                .map(cells -> String.join(";", cells))
                .collect(Collectors.joining("\r\n"))
                .getBytes(UTF_8);
        byte[] xlsx = workbook();
        try (Server server = Server.asInUse(folder)) {
            upload(server, "xlsx, first import", "", xlsx, "added");
            awaitQuiet();
            upload(server, "CSV, repeated", "", csv, "unchanged");
            hear(server);
            searches().forEach((kind, typing) -> search(server, kind, typing));
        }
    }

    private byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Fleet");
            for (int row = 0; row <= VESSELS; row++) {
                List<String> cells = row == 0 ? HEADER : fleet.get(row - 1).cells();
                for (int column = 0; column < cells.size(); column++) {
                    sheet.value(row, column, cells.get(column));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static void upload(Server server, String what, String options, byte[] file, String outcome) {
        long start = System.nanoTime();
        JsonNode receipt = server.upload("/register" + options, file);
        System.out.printf("| %s | %.1f s |%n", what, (System.nanoTime() - start) / 1e9);
        assertThat(receipt.path(outcome).asInt()).isEqualTo(VESSELS);
    }

    private void hear(Server server) {
        server.post(IntStream.range(0, HEARD)
                .mapToObj(number -> fleet.get(number * (VESSELS / HEARD)))
                .map(ship -> AisFrames.particulars(
                        "scale",
                        random.nextInt(36_000),
                        ship.mmsi,
                        String.format("%.20s", ship.name.replace("ö", "oe").toUpperCase(Locale.ROOT))
                                .strip(),
                        ship.callSign))
                .toArray());
        awaitQuiet();
        assertThat(server.items("/identities?site=scale&limit=10000").size()).isEqualTo(HEARD);
    }

    /** The stream tasks take in the register for a while after it is imported. */
    private static void awaitQuiet() {
        await().atMost(Duration.ofMinutes(10))
                .pollInterval(Duration.ofMillis(1))
                .until(IdentityScale::isQuiet);
    }

    private static boolean isQuiet() throws InterruptedException {
        Duration before = processorTime();
        Thread.sleep(2_000);
        return processorTime().minus(before).toMillis() < 300;
    }

    private static Duration processorTime() {
        return ProcessHandle.current()
                .descendants()
                .flatMap(process -> process.info().totalCpuDuration().stream())
                .reduce(Duration.ZERO, Duration::plus);
    }

    private static Map<String, Function<Ship, String>> searches() {
        Map<String, Function<Ship, String>> kinds = new LinkedHashMap<>();
        kinds.put("MMSI", Ship::mmsi);
        kinds.put("Call sign", ship -> ship.callSign.toLowerCase(Locale.ROOT).replaceFirst("\\d", " $0"));
        kinds.put("ENI without its zero", ship -> ship.eni.substring(1));
        kinds.put(
                "ATIS code",
                ship -> CountryRules.STANDARD
                        .codesOf(new CallSign(ship.callSign))
                        .get(0)
                        .digits());
        kinds.put("Name", Ship::name);
        kinds.put("Name with a typo", ship -> ship.name.substring(0, 3) + "x" + ship.name.substring(4));
        kinds.put("Last 6 letters of a name", ship -> ship.name.substring(ship.name.length() - 6));
        kinds.put("Last 5 digits of an MMSI", ship -> ship.mmsi.substring(4));
        kinds.put("First 2 letters", ship -> ship.name.substring(0, 2));
        return kinds;
    }

    /** The first half of the searches warms the server up. */
    private void search(Server server, String kind, Function<Ship, String> typing) {
        List<Double> timesMs = new ArrayList<>();
        int items = 0;
        for (int count = -SEARCHES; count < SEARCHES; count++) {
            Ship ship = fleet.get(random.nextInt(VESSELS));
            long start = System.nanoTime();
            String answer = server.succeed("GET", "/identities?q=" + URLEncoder.encode(typing.apply(ship), UTF_8), "");
            double timeMs = (System.nanoTime() - start) / 1e6;
            JsonNode page = Server.json(answer);
            if (page.get("next").isNull()) {
                assertThat(page.findValuesAsText("mmsi")).as(typing.apply(ship)).contains(ship.mmsi);
            }
            if (count >= 0) {
                timesMs.add(timeMs);
                items += page.get("items").size();
            }
        }
        timesMs.sort(null);
        System.out.printf(
                "| %s | %d | %.0f | %.0f |%n",
                kind, items / SEARCHES, timesMs.get(SEARCHES / 2), timesMs.get(SEARCHES - 1));
    }
}
