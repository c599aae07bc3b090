package org.rhinewatch.web.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.evidence.Bundles;
import org.rhinewatch.store.evidence.Bundles.Bundle;

/** Holds a copy against the bundle that was kept, so that a copy with a mended list of checksums is found out too. */
@Singleton
public class BundleCheck {
    private static final Pattern ID = Pattern.compile("\"bundle\"\\s*:\\s*\"([\\w-]+)\"");

    private final Bundles bundles;

    BundleCheck(Bundles bundles) {
        this.bundles = bundles;
    }

    /** @param bundle the one that the copy claims to be, if this server has it */
    public record Verdict(boolean intact, @Nullable Bundle bundle, List<String> problems) {
        static Verdict of(@Nullable Bundle bundle, List<String> problems) {
            return new Verdict(problems.isEmpty(), bundle, problems);
        }
    }

    /** A copy that was unpacked and packed again is intact if its files are. */
    public Verdict check(byte[] copy) {
        try {
            List<Checksums.Packed> files = Checksums.ofFilesIn(copy);
            Bundle bundle = files.stream()
                    .filter(file -> file.name().equals(BundleWriter.MANIFEST))
                    .flatMap(file -> ID.matcher(new String(file.start(), UTF_8)).results())
                    .findFirst()
                    .flatMap(id -> bundles.find(id.group(1)))
                    .orElse(null);
            if (bundle == null) {
                return Verdict.of(null, List.of("It has no manifest.json that names a bundle of this server."));
            }
            byte[] kept = bundles.zipOf(bundle);
            return Verdict.of(
                    bundle,
                    Checksums.of(kept).equals(bundle.sha256())
                            ? differences(Checksums.ofFilesIn(kept), files)
                            : List.of("The server's own copy no longer has the checksum of its export."));
        } catch (IOException | IllegalArgumentException e) {
            return Verdict.of(null, List.of("It cannot be read as a zip file: " + e.getMessage() + "."));
        }
    }

    private static List<String> differences(List<Checksums.Packed> kept, List<Checksums.Packed> copy) {
        Map<String, String> expected = new TreeMap<>();
        kept.forEach(file -> expected.put(file.name(), file.sha256()));
        List<String> problems = new ArrayList<>();
        for (Checksums.Packed file : copy) {
            String sha256 = expected.remove(file.name());
            if (!file.sha256().equals(sha256)) {
                problems.add(file.name() + (sha256 == null ? " was added." : " was altered."));
            }
        }
        expected.keySet().forEach(name -> problems.add(name + " is missing."));
        return problems;
    }
}
