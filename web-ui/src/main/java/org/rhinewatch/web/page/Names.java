package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.result.LoggedTransmission;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.finding.Candidate;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.traffic.StoredTransmission;

/** How sites, vessels and speakers are named and linked on every page. */
public record Names(List<Site> sites) {
    public String of(SiteId id) {
        return sites.stream()
                .filter(site -> site.id().equals(id))
                .map(Site::name)
                .findFirst()
                .orElse(id.text());
    }

    public String of(List<SiteId> ids) {
        return listed(ids.stream().map(this::of).toList());
    }

    public static Component vessel(Mmsi mmsi, @Nullable String name) {
        return link("/vessels/" + mmsi, Objects.requireNonNullElse(name, mmsi.digits()));
    }

    public static Component sought(Object text, String words) {
        return link(Query.address("/search", "q", text), words);
    }

    public static Component of(Speaker speaker) {
        Holder vessel = speaker.vessel();
        Mmsi mmsi = speaker.mmsi();
        return vessel != null && mmsi != null ? vessel(mmsi, words(speaker)) : sought(speaker.code(), words(speaker));
    }

    public static String words(Speaker speaker) {
        Holder vessel = speaker.vessel();
        return vessel == null
                ? "ATIS " + speaker.code()
                : vessel.name() == null && vessel.callsign() == null
                        ? "MMSI " + vessel.mmsi()
                        : joined(vessel.name(), vessel.callsign());
    }

    /** Why the code is hers, or whose it could be. */
    public static String basis(Speaker speaker) {
        Holder vessel = speaker.vessel();
        if (vessel != null) {
            return "ATIS " + speaker.code() + ", " + Labels.of(vessel.basis());
        }
        List<String> readings = Stream.concat(
                        speaker.candidates().stream()
                                .map(holder -> joined(holder.name(), holder.callsign(), holder.mmsi())),
                        speaker.derivedCallSigns().stream().map(CallSign::text))
                .limit(4)
                .toList();
        return readings.isEmpty() ? t("No known vessel") : t("Could be {}", String.join(" / ", readings));
    }

    public static Object sender(StoredTransmission transmission) {
        LoggedTransmission logged = transmission.logged();
        if (!transmission.speakers().isEmpty()) {
            return transmission.speakers().stream().map(speaker -> el("span.item", of(speaker)));
        }
        return logged.caller() != null ? vessel(logged.caller(), null) : t("Sender unknown");
    }

    /** A candidate is always called one. */
    public static @Nullable Object subject(StoredFinding finding) {
        if (finding.mmsi() != null) {
            return vessel(
                    finding.mmsi(),
                    finding.vessel() == null ? null : finding.vessel().label());
        }
        if (finding.atis() != null) {
            return sought(finding.atis(), "ATIS " + finding.atis());
        }
        return firstCandidate(finding.candidates());
    }

    public static @Nullable Component firstCandidate(List<Candidate> candidates) {
        return candidates.isEmpty()
                ? null
                : el(
                        "span.quiet",
                        t(
                                "Candidate: {}",
                                Objects.toString(
                                        candidates.get(0).name(),
                                        candidates.get(0).mmsi().digits())));
    }
}
