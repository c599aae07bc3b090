package org.rhinewatch.web.watch;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.traffic.StoredTransmission;

/** Puts transmissions and findings into words. */
final class Cards {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Map<SiteId, String> siteNames;
    private final LocalDate today;

    Cards(List<Site> sites, Instant now) {
        siteNames = sites.stream().collect(Collectors.toMap(Site::id, Site::name));
        today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    }

    Card of(StoredTransmission transmission) {
        LoggedTransmission logged = transmission.logged();
        List<Speaker> speakers = transmission.speakers();
        String length = String.format(
                Locale.ROOT,
                "%.1f s",
                Duration.between(logged.time(), logged.end()).toMillis() / 1000.0);
        String headline = speakers.isEmpty()
                ? unidentified(logged)
                : speakers.stream().map(Cards::nameOf).collect(Collectors.joining(", "));
        return new Card(
                transmission.id(),
                logged.distress() ? Card.Tone.DISTRESS : Card.Tone.PLAIN,
                when(logged.time(), logged.timeGuessed()),
                Parts.joined(where(logged.channel(), logged.sites()), length),
                headline,
                speakers.isEmpty()
                        ? Objects.toString(logged.caller(), null)
                        : speakers.get(0).code().digits(),
                Stream.concat(speakers.stream().map(Cards::basisOf), logged.calls().stream())
                        .toList());
    }

    Card of(StoredFinding finding) {
        Speaker speaker = finding.speaker();
        List<String> lines = new ArrayList<>(List.of(finding.summary()));
        if (speaker != null) {
            lines.add(Parts.joined(nameOf(speaker), basisOf(speaker)));
        } else if (finding.vessel() != null && finding.vessel().name() != null) {
            lines.add(finding.vessel().name());
        }
        if (speaker == null && !finding.candidates().isEmpty()) {
            lines.add("Candidates: "
                    + finding.candidates().stream()
                            .limit(3)
                            .map(ship ->
                                    Objects.toString(ship.name(), ship.mmsi().digits()))
                            .collect(Collectors.joining(", ")));
        }
        return new Card(
                finding.id(),
                finding.incident() != null ? Card.Tone.DISTRESS : Card.Tone.WARNING,
                when(finding.time(), finding.timeGuessed()),
                where(finding.channel(), finding.sites()),
                titleOf(finding.rule()),
                speaker == null ? null : speaker.code().digits(),
                lines);
    }

    /** "atis-missing" reads "ATIS missing". */
    private static String titleOf(String rule) {
        String words = Pattern.compile("\\b(atis|dsc|acs|ais|asm|mmsi)\\b")
                .matcher(rule.replace('-', ' '))
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String unidentified(LoggedTransmission logged) {
        if (!logged.calls().isEmpty()) {
            return logged.distress() ? "DSC distress" : "DSC call";
        }
        return switch (logged.content()) {
            case VOICE -> "Speech, sender unknown";
            case DATA -> "Data, not readable";
            case CARRIER -> "Bare carrier";
            case UNKNOWN -> "Unclear signal";
        };
    }

    private static String nameOf(Speaker speaker) {
        Holder vessel = speaker.vessel();
        return vessel == null ? "ATIS " + speaker.code() : labelOf(vessel);
    }

    private static String labelOf(Holder vessel) {
        return vessel.name() == null && vessel.callsign() == null
                ? "MMSI " + vessel.mmsi()
                : Parts.joined(vessel.name(), vessel.callsign());
    }

    private static String basisOf(Speaker speaker) {
        Holder vessel = speaker.vessel();
        if (vessel != null) {
            return "ATIS " + speaker.code() + ", " + vessel.basis().explanation();
        }
        List<String> readings = Stream.concat(
                        speaker.candidates().stream().map(Cards::labelOf),
                        speaker.derivedCallSigns().stream().map(CallSign::text))
                .toList();
        String state = speaker.candidates().isEmpty() ? "No known vessel" : "Ambiguous";
        return readings.isEmpty()
                ? state
                : state + "; could be " + String.join(" or ", readings.subList(0, Math.min(4, readings.size())));
    }

    private String where(@Nullable Channel channel, List<SiteId> sites) {
        return Parts.joined(
                channel == null ? null : "Ch " + channel,
                sites.stream()
                        .map(site -> siteNames.getOrDefault(site, site + " (undeclared)"))
                        .collect(Collectors.joining(", ")));
    }

    private String when(Instant time, boolean guessed) {
        LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);
        return (guessed ? "about " : "") + (day.equals(today) ? "" : day + " ") + TIME.format(time);
    }
}
