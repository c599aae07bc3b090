package org.rhinewatch.web.evidence;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.Country;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.evidence.Sender;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identity;

/** A case with the particulars of Radio Regulations Appendix 9. Officers' notes and the owner are no part of it. */
public final class Report {
    private static final String TITLE = "Report of an irregularity or infringement";
    private static final String UNKNOWN = "Not known";
    private static final int LOG_LINES = 100;

    private final CaseFile file;
    private final List<StoredFinding> charges;
    private final List<Frame> frames;
    private final Office office;
    private final Paper paper;

    private Report(CaseFile file, List<CaseFile.Exhibit> exhibits, Office office, Instant now) {
        this.file = file;
        this.office = office;
        charges = file.charges();
        frames = exhibits.stream()
                .map(CaseFile.Exhibit::json)
                .filter(Objects::nonNull)
                .map(FrameJson::read)
                .toList();
        paper = new Paper(
                TITLE,
                Locale.ENGLISH,
                9,
                "Case " + file.summary().id() + " · " + Wording.time(now) + " UTC · " + office.software());
    }

    /** @param exhibits those of the file's charges, of which there must be one at least */
    public static byte[] of(CaseFile file, List<CaseFile.Exhibit> exhibits, Office office, Instant now) {
        return new Report(file, exhibits, office, now).write();
    }

    private byte[] write() {
        paper.title(TITLE);
        paper.paragraph("Radio Regulations, Article 15 and Appendix 9. All times are UTC.");
        if (Wording.isSimulated(charges)) {
            paper.strong("SIMULATED DATA: this report is about no real station.");
        }
        paper.particulars("1. The station concerned", station());
        paper.particulars("2. The reporting station", reporter());
        paper.particulars("3. The irregularity", irregularity());
        log();
        candidates();
        paper.particulars(
                "Certificate",
                List.of(
                        List.of(
                                "Statement",
                                "I certify that this report is, to the best of my knowledge, complete and true."),
                        List.of("\nPlace and date", ""),
                        List.of("\nName and office", ""),
                        List.of("\n\nSignature", "")));
        return paper.finish();
    }

    private List<List<String>> station() {
        Sender sender = file.sender();
        Identity her = sender == null ? null : sender.identity();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Name", her == null ? "Not identified" : her.name()));
        rows.add(row("Call sign", her == null ? null : her.callsign()));
        rows.add(row("Other identification", identification(her)));
        rows.add(row(
                "Nationality",
                her == null || her.country() == null ? null : new Country(her.country()).name(Locale.ENGLISH)));
        rows.add(row(
                "How identified",
                sender == null ? "No one vessel could be established as the sender." : sender.basis()));
        if (her != null && !her.remarks().isEmpty()) {
            rows.add(row("Remarks", String.join("\n", her.remarks())));
        }
        rows.add(row("Frequency used", joined(charges.stream().map(Wording::frequency), ", ")));
        rows.add(row("Class of emission", joined(frames.stream().map(Report::emission), ", ")));
        rows.add(row("Class of station", her == null ? null : stationClass(her)));
        rows.add(row("Location", location()));
        return rows;
    }

    private String identification(@Nullable Identity her) {
        Stream<String> hers = her == null
                ? charges.stream().map(finding -> labelled("MMSI as sent: ", finding.mmsi()))
                : Stream.of(labelled("MMSI ", her.mmsi()), labelled("ENI ", her.eni()));
        return joined(
                Stream.concat(hers, charges.stream().map(finding -> labelled("ATIS code as sent: ", finding.atis()))),
                "\n");
    }

    private static String stationClass(Identity her) {
        String kind = her.mmsi() == null ? "ship" : new Mmsi(her.mmsi()).kind().label();
        return kind.equals("ship") ? "Ship station" : "By its MMSI: " + kind.replace('-', ' ');
    }

    private static String emission(Frame frame) {
        if (frame.body() instanceof Transmission heard) {
            return switch (heard.content()) {
                case VOICE -> "G3E (speech)";
                case CARRIER -> "N0N (bare carrier)";
                default -> "";
            };
        }
        return switch (frame.type()) {
            case ATIS -> "G2B (ATIS)";
            case DSC -> frame.reception().channel() != null ? "G2B (DSC)" : "F1B or J2B (DSC)";
            case AIS -> "AIS (GMSK data)";
            case ASM -> "ASM (data)";
            default -> "";
        };
    }

    private String location() {
        StoredFinding latest = charges.get(charges.size() - 1);
        Position position = file.position();
        return (position == null ? "Within hearing of " + Wording.sites(latest) : place(position) + ", by her AIS")
                + ", at " + Wording.time(latest.time());
    }

    private List<List<String>> reporter() {
        return List.of(
                List.of("Authority", joined(Stream.of(office.name(), office.address()), "\n")),
                List.of("Nationality", office.country()),
                List.of("Call sign", "None: the sites only receive"),
                row(
                        "Monitoring sites",
                        joined(
                                CaseFile.sitesOf(charges).stream()
                                        .map(site -> site.name() + ": " + place(site.position())),
                                "\n")));
    }

    private List<List<String>> irregularity() {
        Instant last = charges.stream()
                .map(StoredFinding::until)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Date and time", period(charges.get(0).time(), last)));
        rows.add(row(
                "In communication with",
                joined(
                        frames.stream()
                                .flatMap(
                                        frame -> frame.body() instanceof Dsc dsc ? dsc.call().stream() : Stream.empty())
                                .map(call -> labelled("MMSI ", call.to().address())),
                        ", ")));
        Wording.byRule(charges).forEach((rule, findings) -> {
            StoredFinding latest = findings.get(findings.size() - 1);
            long count = Wording.count(findings);
            rows.add(row(
                    "Nature: " + rule,
                    (count == 1 ? "" : "Observed " + count + " times. The latest finding: ") + latest.summary()
                            + "\nProvision: " + latest.clause() + "."));
        });
        Instant warned = file.summary().warnedAt();
        if (warned != null) {
            rows.add(row("Case marked as warned", Wording.time(warned)));
        }
        return rows;
    }

    private void log() {
        paper.list(
                "4. Extract from the log"
                        + (charges.size() > LOG_LINES ? ": the last " + LOG_LINES + " of " + charges.size() : ""),
                List.of("Time", "Frequency", "Heard at", "Finding", "Review"),
                Wording.last(LOG_LINES, charges).stream()
                        .map(finding -> List.of(
                                Wording.time(finding.time()) + (finding.timeGuessed() ? " (a guess)" : ""),
                                Wording.frequency(finding),
                                Wording.sites(finding),
                                finding.summary(),
                                finding.status().name().toLowerCase(Locale.ROOT)))
                        .toList(),
                14,
                15,
                16,
                44,
                11);
        if (frames.isEmpty()) {
            paper.paragraph("The frames behind these findings are no longer stored.");
        }
        paper.paragraph("The findings were made automatically; \"open\" means that no officer has confirmed one yet."
                + " Speech is never recorded.");
    }

    private void candidates() {
        List<Candidate> candidates = file.summary().candidates();
        if (file.sender() == null && !candidates.isEmpty()) {
            paper.list(
                    "5. Candidates: leads only, of which none is accused",
                    List.of("Candidate", "MMSI", "Reasons"),
                    candidates.stream()
                            .map(one -> List.of(
                                    requireNonNullElse(one.name(), ""),
                                    one.mmsi().digits(),
                                    String.join(" ", one.reasons())))
                            .toList(),
                    22,
                    14,
                    64);
        }
    }

    private static String period(Instant first, Instant last) {
        return Wording.time(first)
                + (Wording.time(first).equals(Wording.time(last)) ? "" : " to " + Wording.time(last));
    }

    private static String place(Position position) {
        return position.inMinutes()
                + CentreLine.near(position).map(km -> " (" + km + ")").orElse("");
    }

    private static List<String> row(String label, @Nullable String value) {
        return List.of(label, value == null || value.isEmpty() ? UNKNOWN : value);
    }

    private static String labelled(String label, @Nullable Object value) {
        return Optional.ofNullable(value).map(known -> label + known).orElse("");
    }

    private static String joined(Stream<String> parts, String separator) {
        return parts.filter(part -> !part.isEmpty()).distinct().collect(Collectors.joining(separator));
    }
}
