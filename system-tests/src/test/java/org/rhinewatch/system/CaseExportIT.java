package org.rhinewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.system.AisFrames.particulars;
import static org.rhinewatch.system.AisFrames.position;
import static org.rhinewatch.testing.FrameText.speech;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.testing.FrameText;

/** A case as a report, a letter and a bundle. The tests share one server, so each has a site and vessels of its own. */
class CaseExportIT {
    private static final double DAY_S = 86_400;

    @TempDir
    static Path folder;

    @AutoClose
    private static Server server;

    @BeforeAll
    static void start() throws IOException {
        Map<String, String> environment = Server.credentials();
        environment.put("RHINEWATCH_AUTHORITY_NAME", "River Radio Office");
        server = Server.onChosenServices(folder, environment);
    }

    private static byte[] download(String route) {
        HttpResponse<byte[]> response =
                server.request("GET", "/api/v1" + route, "", Server.TOKEN, HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(200);
        return response.body();
    }

    private static String textOf(String route) throws IOException {
        try (PdfReader pdf = new PdfReader(download(route))) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }

    /** Waits for the site's one case. */
    private static String caseAt(String site, String mmsiAndFindings) {
        server.expect("/cases?site=" + site, "mmsi findings", mmsiAndFindings);
        return "/cases/" + server.items("/cases?site=" + site).get(0).get("id").asText();
    }

    @Test
    void reportAndLetterHoldAgainstAnOwnerOnlyWhatStandsFromHerOwnTime() throws IOException {
        server.declare("kaub", "Kaub", 50.085, 7.765);
        server.succeed("POST", "/register", """
                name;callsign;mmsi;eni;owner;address;valid_from;valid_to
                Möwe;DC4001;211004001;04004001;Earlier Owner;;;2026-05-01
                Łódź Œuvre;DC4001;211004001;04004001;Žofie Dvořák;Nábřeží 1, Děčín;2026-05-02;""");
        server.post(
                speech("kaub", "70", 0, 3).withAtis("9211034001"),
                speech("kaub", "70", DAY_S, DAY_S + 3).withAtis("9211034001"),
                position("kaub", DAY_S + 10, "211004001", 50.1, 7.75),
                speech("kaub", "70", 2 * DAY_S, 2 * DAY_S + 3).withAtis("9211034001"));
        String route = caseAt("kaub", "211004001 3");
        String last = server.items("/findings?site=kaub").get(2).get("id").asText();
        server.succeed("POST", "/decisions", "{\"findings\":[\"" + last + "\"],\"status\":\"dismissed\"}");

        assertThat(textOf(route + "/report"))
                .contains("Łódź Œuvre", "DC4001", "Germany", "156.525 MHz", "G3E", "Ship station", "by her AIS")
                .contains("River Radio Office", "Kaub: 50°05'N 7°46'E", "2026-05-02 08:00:00", "Appendix 18")
                .doesNotContain("2026-05-01", "2026-05-03", "Dvořák");
        assertThat(textOf(route + "/letter"))
                .contains("Žofie Dvořák", "Nábřeží 1", "Kanal 70", "2. Mai 2026")
                .doesNotContain("Earlier Owner", "1. Mai 2026", "3. Mai 2026");
        assertThat(textOf(route + "/letter?language=fr")).contains("La voie 70", "2 mai 2026");
    }

    @Test
    void candidateGetsNoLetterUntilAnOfficerIdentifiesHer() throws IOException {
        server.declare("tiel", "Tiel", 51.88, 5.44);
        server.succeed("POST", "/register", "name,mmsi,owner\nNearby,244004002,Innocent Owner");
        server.post(position("tiel", 0, "244004002", 51.88, 5.45), speech("tiel", "10", 5, 8));
        server.expect("/cases?site=tiel", "candidates/0/mmsi", "244004002");
        String route = caseAt("tiel", "null 1");

        assertThat(server.api("GET", route + "/letter", "").statusCode()).isEqualTo(409);
        String[] report = textOf(route + "/report").split("5. Candidates");
        assertThat(report[0]).contains("Not identified").doesNotContain("244004002", "Nearby");
        assertThat(report[1]).contains("none is accused", "244004002");

        server.succeed("POST", route + "/entries", "{\"mmsi\":\"244004002\"}");
        assertThat(textOf(route + "/letter")).contains("Innocent Owner", "geen ATIS-code");
        assertThat(textOf(route + "/report")).contains("By the officer");
    }

    @Test
    void ownerGetsNoLetterForAShipThatSendsHerMmsi() {
        server.declare("basel", "Basel", 47.56, 7.59);
        server.succeed("POST", "/register", "name,mmsi,callsign,owner\nListed,269004003,HE4003,Innocent Owner");
        server.post(IntStream.range(0, 8)
                .mapToObj(count -> particulars("basel", 360 * count, "269004003", "IMPOSTOR", "HE4004"))
                .toArray());
        server.post(AisFrames.position("basel", 0, "269004003", 47.56, 7.59));
        assertThat(server.api("GET", caseAt("basel", "269004003 1") + "/letter", "")
                        .statusCode())
                .isEqualTo(409);
    }

    @Test
    void bundleStaysAsExportedAndAnyChangeToACopyIsFound(@TempDir Path unpacked) throws Exception {
        server.declare("worms", "Worms", 49.63, 8.38);
        FrameText frame = speech("worms", "10", 0, 3).with("from_a_newer_agent", "Grüße");
        server.post(frame);
        JsonNode bundle = Server.json(server.succeed("POST", caseAt("worms", "null 1") + "/bundles", ""));
        byte[] zip = download("/bundles/" + bundle.get("id").asText());
        Map<String, byte[]> files = unzip(zip);
        assertThat(new String(files.get("frames.jsonl"), UTF_8)).isEqualTo(frame + "\n");
        assertThat(new String(files.get("findings.json"), UTF_8)).contains("\"raised\"", "min_cn_db");
        assertThat(new String(files.get("manifest.json"), UTF_8)).containsPattern("Rhinewatch \\d");
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(unpacked.resolve(file.getKey()), file.getValue());
        }
        assertThat(shell(unpacked, "sha256sum -c --strict SHA256SUMS")).isZero();

        server.post(FrameText.atis("worms", "10", 2.7, "9219000003"));
        server.expect("/findings?site=worms", "status", "withdrawn");
        assertThat(download("/bundles/" + bundle.get("id").asText())).isEqualTo(zip);
        assertThat(verify(zip).get("bundle")).isEqualTo(bundle);
        assertThat(verify(zip(files)).get("intact").asBoolean()).isTrue();

        assertThat(shell(unpacked, "echo >> frames.jsonl && ! sha256sum -c SHA256SUMS && sha256sum *.* > SHA256SUMS"))
                .isZero();
        for (String name : new String[] {"frames.jsonl", "SHA256SUMS"}) {
            files.put(name, Files.readAllBytes(unpacked.resolve(name)));
        }
        files.remove("sites.json");
        JsonNode verdict = verify(zip(files));
        assertThat(verdict.get("intact").asBoolean()).isFalse();
        assertThat(verdict.get("problems").toString()).contains("frames.jsonl was altered", "sites.json is missing");
        assertThat(verify("no zip".getBytes(UTF_8)).at("/problems/0").asText()).contains("cannot be read");
    }

    private static int shell(Path directory, String command) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", command)
                .directory(directory.toFile())
                .start()
                .waitFor();
    }

    private static JsonNode verify(byte[] zip) {
        return server.upload("/bundles/verification", zip);
    }

    private static Map<String, byte[]> unzip(byte[] zip) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry("copy/" + file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
