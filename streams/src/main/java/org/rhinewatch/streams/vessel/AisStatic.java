package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.identity.ShipNames;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/** A Class A ship on inland waters whose AIS data are blank, malformed or not the register's. */
record AisStatic(VesselHour vessel, Supplier<List<RegisterRow>> register) {
    void judge() {
        if (vessel.mmsi().isShip() && !vessel.mmsi().isPlaceholder()) {
            vessel.all(VesselEvent.Described.class)
                    .filter(data -> vessel.hour().contains(data.trace().time()))
                    .forEach(this::judge);
            moored();
        }
    }

    private void judge(VesselEvent.Described data) {
        Trace trace = data.trace();
        Position position = vessel.reports().stream()
                .filter(report -> report.position() != null)
                .min(Comparator.comparing(
                        report -> Duration.between(report.time(), trace.time()).abs()))
                .map(Seen::place)
                .orElse(null);
        Terms terms = vessel.docket().terms(Rule.AIS_STATIC, List.of(trace), position);
        if (terms.zone() != Zone.INLAND || vessel.reports().stream().anyMatch(report -> report.is(Seen.Mark.CLASS_B))) {
            vessel.docket().silent(Rule.AIS_STATIC, "She was not a Class A ship in an inland zone.");
            return;
        }
        List<RegisterRow> rows = register.get().stream()
                .filter(row ->
                        trace.isTimeGuessed() || row.isValidOn(LocalDate.ofInstant(trace.time(), ZoneOffset.UTC)))
                .toList();
        Check check = new Check(
                vessel.docket().draft(terms, vessel.mmsi(), List.of(trace)).by(vessel.mmsi()),
                vessel.mmsi(),
                rows,
                trace.isTimeGuessed());
        AisParticulars sent = data.particulars();
        if (!data.inland() && trace.channel() == null && sent.name() == null && sent.callSign() == null) {
            vessel.docket()
                    .silent(Rule.AIS_STATIC, "The blank message came on no channel, so a gateway may have made it.");
        } else if (!data.inland()) {
            check.field(
                    "name",
                    "name",
                    sent.name(),
                    text -> Optional.of(text).filter(name -> !SearchKey.of(name).isEmpty()),
                    RegisterRow::name,
                    ShipNames::mayBeSame);
            check.field(
                    "callsign", "call sign", sent.callSign(), CallSign::parse, RegisterRow::callsign, Object::equals);
        } else if (vessel.all(VesselEvent.Described.class).anyMatch(VesselEvent.Described::hasImo)
                && Optional.ofNullable(sent.eni()).flatMap(Eni::parse).isEmpty()) {
            vessel.docket().silent(Rule.AIS_STATIC, "She sends an IMO number in place of an ENI.");
        } else {
            check.field("eni", "ENI", sent.eni(), Eni::parse, RegisterRow::eni, Object::equals);
        }
    }

    /** @param undated the recording may be from a day on which the register said something else */
    private record Check(Draft draft, Mmsi mmsi, List<RegisterRow> rows, boolean undated) {
        <T> void field(
                String detail,
                String label,
                @Nullable String sent,
                Function<String, Optional<T>> reader,
                Function<RegisterRow, @Nullable T> column,
                BiPredicate<T, T> same) {
            if (sent == null) {
                draft.violation(detail, "The AIS of " + mmsi + " sends no " + label + ".");
                return;
            }
            Optional<T> value = reader.apply(sent);
            List<T> listed = rows.stream().map(column).filter(Objects::nonNull).toList();
            String sends = "The AIS of " + mmsi + " sends the " + label + " \"" + sent + "\", ";
            if (value.isEmpty()) {
                draft.violation(detail, sends + "which is malformed.");
            } else if (!listed.isEmpty() && listed.stream().noneMatch(known -> same.test(value.get(), known))) {
                draft.raise(
                        undated ? Finding.Kind.POSSIBLE : Finding.Kind.VIOLATION,
                        detail,
                        sends + "where the register has \"" + listed.get(0) + "\".");
            }
        }
    }

    private void moored() {
        List<Seen> moored = vessel.sent(report -> report.is(Seen.Mark.MOORED) && report.speedKn() > 0);
        if (moored.isEmpty()) {
            return;
        }
        Terms terms = vessel.terms(Rule.AIS_STATIC, moored);
        double underWayKn = terms.get(Settings.UNDER_WAY_KN);
        List<Seen> underWay = vessel.sent(report -> !report.is(Seen.Mark.LONG_RANGE) && report.speedKn() >= underWayKn);
        List<Seen> faulty =
                underWay.stream().filter(report -> report.is(Seen.Mark.MOORED)).toList();
        if (terms.zone() == Zone.INLAND && terms.keeps(faulty.size(), underWay.size())) {
            vessel.raise(
                    terms,
                    faulty,
                    Finding.Kind.VIOLATION,
                    "moored",
                    vessel.mmsi() + " keeps reporting \"moored\" while under way.");
        }
    }
}
