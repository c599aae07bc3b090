package org.rhinewatch.web.evidence;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.evidence.Sender;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identity;

/** Asks a vessel's owner to have her radio put right. */
public final class Letter {
    public static final int DAYS_TO_ANSWER = 28;

    private static final int OCCASIONS = 3;

    public enum Language {
        EN,
        DE,
        NL,
        FR;

        /** By her flag. Belgium and Switzerland have several, so there the officer may have to choose. */
        public static Language of(Identity vessel) {
            return switch (Objects.toString(vessel.country())) {
                case "DE", "AT", "CH" -> DE;
                case "NL", "BE" -> NL;
                case "FR", "LU" -> FR;
                default -> EN;
            };
        }

        Locale locale() {
            return this == EN ? Locale.UK : Locale.forLanguageTag(name());
        }
    }

    private final Sender sender;
    private final Locale locale;
    private final ResourceBundle texts;

    public Letter(Sender sender, Language language) {
        this.sender = sender;
        locale = language.locale();
        texts = ResourceBundle.getBundle(getClass().getPackageName() + ".letter", locale);
    }

    public byte[] write(String caseId, Office office, LocalDate today, int daysToAnswer) {
        Identity her = sender.identity();
        String ship = Stream.of(her.name(), her.callsign(), her.mmsi(), her.eni())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> her.atis().get(0))
                .replace('\n', ' ');
        Paper paper = new Paper(text("subject", ship), locale, 10, text("reference", caseId));
        paper.block(office.name(), lines(office.address()), 28);
        paper.block(
                "", (her.owner() == null ? text("to-the-owner", ship) : her.owner()) + "\n" + lines(her.address()), 36);
        paper.paragraph(day(today) + "\n" + text("reference", caseId));
        if (Wording.isSimulated(sender.findings())) {
            paper.strong(text("simulated"));
        }
        paper.strong(text("subject", ship) + identifiers(her));
        paper.paragraph(text("greeting"));
        paper.paragraph(text("opening"));
        observations(paper);
        paper.paragraph(text("request", day(today.plusDays(daysToAnswer))));
        paper.paragraph(text("doubt"));
        paper.block("", text("closing") + "\n\n\n" + office.name(), 0);
        return paper.finish();
    }

    /** A numbered sentence for each rule, and then its latest times. */
    private void observations(Paper paper) {
        List<List<String>> times = new ArrayList<>();
        int number = 0;
        for (List<StoredFinding> findings : Wording.byRule(sender.findings()).values()) {
            String item = ++number + ".";
            StoredFinding first = findings.get(0);
            paper.paragraph(
                    item + " " + text(first.rule()) + "\n" + text("observed", Wording.count(findings), first.clause()));
            Wording.last(OCCASIONS, findings)
                    .forEach(finding -> times.add(
                            List.of(item, time(finding), Wording.frequency(finding), Wording.sites(finding))));
        }
        String when = text(times.size() < sender.findings().size() ? "latest-times" : "time");
        paper.list("", List.of("", when, text("frequency"), text("site")), times, 5, 35, 25, 35);
    }

    private String identifiers(Identity her) {
        String known = Stream.of(
                        labelled(text("call-sign"), her.callsign()),
                        labelled("MMSI", her.mmsi()),
                        labelled("ENI", her.eni()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return known.isEmpty() ? "" : "\n" + known;
    }

    private static @Nullable String labelled(String label, @Nullable String value) {
        return value == null ? null : label + " " + value;
    }

    /** An address that has no lines of its own is broken at its commas, except after a French house number. */
    private static String lines(@Nullable String address) {
        return address == null ? "" : address.contains("\n") ? address : address.replaceAll("(?<!^\\d{1,4}), *", "\n");
    }

    private String time(StoredFinding finding) {
        Instant time = finding.time();
        return finding.timeGuessed()
                ? text("time-unknown")
                : day(LocalDate.ofInstant(time, ZoneOffset.UTC)) + ", "
                        + Wording.time(time).substring(11, 16);
    }

    private String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(locale)
                .format(day);
    }

    private String text(String key, Object... values) {
        return String.format(locale, texts.getString(key), values);
    }
}
