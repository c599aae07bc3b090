package org.rhinewatch.web.evidence;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.finding.StoredFinding;

/** What the report and the letter say alike. */
final class Wording {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Wording() {}

    static String time(Instant time) {
        return TIME.format(time);
    }

    static String frequency(StoredFinding finding) {
        Channel channel = finding.channel();
        Long hz = finding.frequencyHz();
        if (channel != null) {
            return BigDecimal.valueOf(channel.frequencyHz() / 1_000, 3) + " MHz (" + channel + ")";
        }
        return hz == null ? "" : BigDecimal.valueOf(hz, 3).stripTrailingZeros().toPlainString() + " kHz";
    }

    /** By their declared names. */
    static String sites(StoredFinding finding) {
        return finding.sites().stream()
                .map(id -> finding.evidence().sites().stream()
                        .filter(site -> site.id().equals(id))
                        .map(Site::name)
                        .findFirst()
                        .orElse(id.text()))
                .collect(Collectors.joining(", "));
    }

    static boolean isSimulated(List<StoredFinding> findings) {
        return CaseFile.sitesOf(findings).stream().anyMatch(Site::simulated);
    }

    static Map<String, List<StoredFinding>> byRule(List<StoredFinding> findings) {
        return findings.stream().collect(Collectors.groupingBy(StoredFinding::rule, TreeMap::new, Collectors.toList()));
    }

    static long count(List<StoredFinding> findings) {
        return findings.stream().mapToLong(StoredFinding::count).sum();
    }

    static <T> List<T> last(int count, List<T> items) {
        return items.subList(Math.max(0, items.size() - count), items.size());
    }
}
