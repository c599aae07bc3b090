package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import org.rhinewatch.core.dsc.Nature;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Incident;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.store.access.Role;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.finding.Status;
import org.rhinewatch.store.site.SiteHealth;

/** The words for states and kinds. */
public final class Labels {
    private Labels() {}

    public static String of(Status status) {
        return switch (status) {
            case OPEN -> t("Open");
            case CONFIRMED -> t("Confirmed");
            case DISMISSED -> t("Dismissed");
            case WITHDRAWN -> t("Withdrawn");
        };
    }

    public static String of(Finding.Kind kind) {
        return switch (kind) {
            case VIOLATION -> t("Violation");
            case ALERT -> t("Alert");
            case POSSIBLE -> t("Possible");
            case REMARK -> t("Remark");
        };
    }

    public static String of(Case.State state) {
        return switch (state) {
            case OPEN -> t("Open");
            case WARNED -> t("Warned");
            case FIXED -> t("Fixed");
            case CLOSED -> t("Closed");
            case DISMISSED -> t("Dismissed");
        };
    }

    public static String of(Zone zone) {
        return switch (zone) {
            case INLAND -> t("Inland");
            case MIXED -> t("Mixed");
            case MARITIME -> t("Maritime");
        };
    }

    public static String of(SiteHealth.State state) {
        return switch (state) {
            case WORKING -> t("Working");
            case IMPAIRED -> t("Receiver down");
            case LOST -> t("Lost");
            case IDLE -> t("No agent running");
        };
    }

    public static String of(Basis basis) {
        return switch (basis) {
            case REGISTER -> t("in the register");
            case REGISTER_CALL_SIGN -> t("from her call sign in the register");
            case AIS -> t("sent by her AIS");
            case DSC -> t("sent in her DSC calls");
            case AIS_CALL_SIGN -> t("from her AIS call sign");
            case REGISTER_MMSI -> t("from her MMSI in the register");
            case AIS_MMSI -> t("from her AIS MMSI");
            case DSC_MMSI -> t("from the MMSI in her DSC calls");
            case DERIVED -> t("derived from the digits alone");
        };
    }

    public static String of(LinkKind kind) {
        return switch (kind) {
            case NAME -> t("Name");
            case CALLSIGN -> t("Call sign");
            default -> kind.name();
        };
    }

    public static String of(Transmission.Content content) {
        return switch (content) {
            case VOICE -> t("Speech");
            case DATA -> t("Data");
            case CARRIER -> t("Bare carrier");
            case UNKNOWN -> t("Unclear signal");
        };
    }

    public static String of(Nature nature) {
        return switch (nature.symbol()) {
            case 100 -> t("Fire");
            case 101 -> t("Flooding");
            case 102 -> t("Collision");
            case 103 -> t("Grounding");
            case 104 -> t("Listing");
            case 105 -> t("Sinking");
            case 106 -> t("Adrift");
            case 108 -> t("Abandoning ship");
            case 109 -> t("Piracy");
            case 110 -> t("Man overboard");
            case 112 -> "EPIRB";
            default -> t("Nature not stated");
        };
    }

    public static String of(Incident.State state) {
        return switch (state) {
            case UNACKNOWLEDGED -> t("Not answered on the air");
            case ACKNOWLEDGED -> t("Answered on the air");
            case CANCELLED -> t("Cancelled by the sender");
        };
    }

    /** By the first digit of a ship type of ITU-R M.1371. */
    public static String shipType(int decade) {
        return switch (decade) {
            case 3 -> t("Fishing, towing or pleasure");
            case 4 -> t("High-speed craft");
            case 5 -> t("Service vessel");
            case 6 -> t("Passenger ship");
            case 7 -> t("Cargo ship");
            case 8 -> t("Tanker");
            default -> t("Other");
        };
    }

    public static String waterway(String name) {
        return name.equals("Rhine") ? t("Rhine") : name;
    }

    public static Component badgeOf(Status status) {
        return badge(
                status == Status.OPEN
                        ? Html.Tone.WARNING
                        : status == Status.CONFIRMED ? Html.Tone.DANGER : Html.Tone.QUIET,
                of(status));
    }

    public static Component badgeOf(Case.State state) {
        return badge(
                state == Case.State.OPEN
                        ? Html.Tone.WARNING
                        : state == Case.State.FIXED ? Html.Tone.GOOD : Html.Tone.QUIET,
                of(state));
    }

    public static Component badgeOf(SiteHealth.State state) {
        return badge(
                switch (state) {
                    case WORKING -> Html.Tone.GOOD;
                    case IMPAIRED -> Html.Tone.WARNING;
                    case LOST -> Html.Tone.DANGER;
                    case IDLE -> Html.Tone.QUIET;
                },
                of(state));
    }

    public static String of(Role role) {
        return switch (role) {
            case WATCH -> t("Watch");
            case ENFORCEMENT -> t("Enforcement");
            case ANALYST -> t("Analysis");
            case ADMINISTRATOR -> t("Administration");
            case SITE -> t("Site");
        };
    }
}
