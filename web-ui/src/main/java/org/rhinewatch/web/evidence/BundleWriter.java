package org.rhinewatch.web.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.cases.Cases;
import org.rhinewatch.store.evidence.Bundles;
import org.rhinewatch.store.evidence.Bundles.Bundle;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.evidence.CaseFiles;
import org.rhinewatch.store.evidence.Sender;
import org.rhinewatch.store.finding.Histories;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.rule.RuleBooks;

/** Freezes a case as a zip file, and keeps that. */
@Singleton
public class BundleWriter {
    static final String MANIFEST = "manifest.json";

    private static final String README = """
            Evidence bundle

            manifest.json  Who exported it, when and with which software; frames that were no longer stored
            case.json      The case, its notes, and the vessel with the basis of each link, if she is identified
            findings.json  Each finding with its history, frames, sites and the settings that were applied,
                           dismissed and withdrawn ones too
            frames.jsonl   Those frames exactly as stored, oldest first. Of a long run: its first and last 25
            sites.json     The sites as they were declared at the time
            rules.json     All settings that differed from the standard at export, and the country rules
            report.pdf     The report, if any finding stood

            To check that the files are as listed:  sha256sum -c SHA256SUMS
            Whoever alters a file can alter that list too. Only the server that exported the bundle, or a
            checksum of the zip file noted at the time, can show that it is the original.
            """;

    private final CaseFiles files;
    private final Cases cases;
    private final Histories histories;
    private final RuleBooks books;
    private final Bundles bundles;
    private final Office office;

    BundleWriter(CaseFiles files, Cases cases, Histories histories, RuleBooks books, Bundles bundles, Office office) {
        this.files = files;
        this.cases = cases;
        this.histories = histories;
        this.books = books;
        this.bundles = bundles;
        this.office = office;
    }

    record Manifest(
            String bundle, String caseId, Instant time, String author, String software, List<FrameRef> missingFrames) {}

    private record Subject(
            @JsonUnwrapped Case summary,
            @Nullable Identity sender,
            @Nullable String senderBasis,
            List<Case.Entry> entries) {}

    private record Told(@JsonUnwrapped StoredFinding finding, List<Histories.Change> history) {}

    public Bundle export(Case summary, String author) {
        String id = UUID.randomUUID().toString();
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        CaseFile file = files.of(summary);
        List<CaseFile.Exhibit> exhibits = files.exhibitsOf(file.findings());
        List<FrameRef> missing = exhibits.stream()
                .filter(exhibit -> exhibit.json() == null)
                .map(CaseFile.Exhibit::ref)
                .toList();
        Sender sender = file.sender();
        try {
            Map<String, byte[]> parts = new LinkedHashMap<>();
            parts.put("README.txt", README.getBytes(UTF_8));
            parts.put(MANIFEST, json(new Manifest(id, summary.id(), now, author, office.software(), missing)));
            parts.put(
                    "case.json",
                    json(new Subject(
                            summary,
                            sender == null ? null : sender.identity(),
                            sender == null ? null : sender.basis(),
                            cases.entries(summary.id()))));
            parts.put(
                    "findings.json",
                    json(file.findings().stream()
                            .map(finding -> new Told(finding, histories.of(finding.id())))
                            .toList()));
            parts.put(
                    "frames.jsonl",
                    exhibits.stream()
                            .map(CaseFile.Exhibit::json)
                            .filter(Objects::nonNull)
                            .map(frame -> frame + "\n")
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
            parts.put("sites.json", json(CaseFile.sitesOf(file.findings())));
            parts.put("rules.json", json(books.current()));
            if (!file.charges().isEmpty()) {
                parts.put("report.pdf", Report.of(file, files.exhibitsOf(file.charges()), office, now));
            }
            parts.put(
                    "SHA256SUMS",
                    parts.entrySet().stream()
                            .map(part -> Checksums.of(part.getValue()) + "  " + part.getKey() + "\n")
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
            byte[] zip = zip(parts, now);
            Bundle bundle = new Bundle(id, summary.id(), now, author, Checksums.of(zip), zip.length);
            bundles.add(bundle, zip);
            return bundle;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] json(Object value) throws IOException {
        return Json.mapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(value);
    }

    private static byte[] zip(Map<String, byte[]> parts, Instant time) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(time.toEpochMilli());
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
