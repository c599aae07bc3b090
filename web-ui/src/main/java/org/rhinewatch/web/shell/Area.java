package org.rhinewatch.web.shell;

import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.RouteConfiguration;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.web.access.Visitor;

/** The four jobs, each with its pages. */
enum Area {
    WATCH,
    ENFORCEMENT,
    ANALYSIS,
    ADMINISTRATION;

    record Entry(String path, String title) {}

    /** @param path the first part of a page's address */
    static Area of(String path) {
        return Stream.of(values())
                .filter(area -> area.entries().stream().anyMatch(entry -> entry.path.equals(path)))
                .findFirst()
                .orElse(ENFORCEMENT);
    }

    String title() {
        return switch (this) {
            case WATCH -> t("Watch");
            case ENFORCEMENT -> t("Enforcement");
            case ANALYSIS -> t("Analysis");
            case ADMINISTRATION -> t("Administration");
        };
    }

    /** The pages that the visitor may open. */
    List<Entry> offered() {
        return entries().stream()
                .filter(entry -> RouteConfiguration.forSessionScope()
                        .getRoute(entry.path)
                        .filter(Visitor.current()::mayOpen)
                        .isPresent())
                .toList();
    }

    private List<Entry> entries() {
        return switch (this) {
            case WATCH ->
                List.of(
                        new Entry("", t("Map")),
                        new Entry("log", t("Radio log")),
                        new Entry("incidents", t("Distress")));
            case ENFORCEMENT ->
                List.of(
                        new Entry("cases", t("Cases")),
                        new Entry("findings", t("Findings")),
                        new Entry("vessels", t("Vessels")),
                        new Entry("register", t("Register")),
                        new Entry("exemptions", t("Exemptions")));
            case ANALYSIS ->
                List.of(
                        new Entry("load", t("Load")),
                        new Entry("traffic", t("Transmissions")),
                        new Entry("compliance", t("ATIS compliance")),
                        new Entry("slots", t("Slots")),
                        new Entry("calls", t("DSC calls")),
                        new Entry("acs", "ACS"),
                        new Entry("long-range", t("Message 27")));
            case ADMINISTRATION ->
                List.of(
                        new Entry("sites", t("Sites")),
                        new Entry("frames", t("Frames")),
                        new Entry("zones", t("Zones")),
                        new Entry("rules", t("Rules")),
                        new Entry("countries", t("Countries")),
                        new Entry("charts", t("Chart layers")),
                        new Entry("alerts", t("Alerts")),
                        new Entry("users", t("Users")),
                        new Entry("tokens", t("Tokens")),
                        new Entry("audit", t("Audit trail")),
                        new Entry("privacy", t("Privacy")));
        };
    }
}
