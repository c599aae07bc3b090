package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.RegisterRow;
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
    private static final String SHARED = ", but several ships send that MMSI.";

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
        Draft draft =
                vessel.docket().draft(terms, vessel.mmsi(), List.of(trace)).by(vessel.mmsi());
        AisParticulars sent = data.particulars();
        if (!data.inland() && trace.channel() == null && sent.name() == null && sent.callSign() == null) {
            vessel.docket()
                    .silent(Rule.AIS_STATIC, "The blank message came on no channel, so a gateway may have made it.");
        } else if (!data.inland()) {
            check(StaticField.NAME, data, rows, draft);
            check(StaticField.CALL_SIGN, data, rows, draft);
        } else if (vessel.all(VesselEvent.Described.class).anyMatch(VesselEvent.Described::hasImo)
                && Optional.ofNullable(sent.eni()).flatMap(Eni::parse).isEmpty()) {
            vessel.docket().silent(Rule.AIS_STATIC, "She sends an IMO number in place of an ENI.");
        } else {
            check(StaticField.ENI, data, rows, draft);
        }
    }

    private void check(StaticField<?> field, VesselEvent.Described data, List<RegisterRow> rows, Draft draft) {
        field.faultOf(data.particulars(), rows).ifPresent(fault -> {
            String sentence = "The AIS of " + vessel.mmsi() + " sends " + fault.words();
            if (isShared()) {
                draft.raise(Finding.Kind.POSSIBLE, field.detail(), sentence + SHARED);
            } else if (data.garbled()
                    || particulars()
                            .anyMatch(other -> field.faultOf(other, rows).isEmpty())) {
                // A checksum lets a damaged message through now and then.
                draft.raise(
                        Finding.Kind.POSSIBLE,
                        field.detail(),
                        sentence + ", unless the message was damaged or she has mended it.");
            } else {
                // A recording without a date may be from a day on which the register said something else.
                boolean doubtful = fault.againstRegister() && data.trace().isTimeGuessed();
                draft.raise(doubtful ? Finding.Kind.POSSIBLE : Finding.Kind.VIOLATION, field.detail(), sentence + ".");
            }
        });
    }

    private Stream<AisParticulars> particulars() {
        return vessel.all(VesselEvent.Described.class).map(VesselEvent.Described::particulars);
    }

    /** Two names without one call sign are two ships, of which the register's may be innocent. */
    private boolean isShared() {
        List<AisParticulars> named =
                particulars().filter(sent -> sent.name() != null).distinct().toList();
        return named.stream().map(AisParticulars::name).distinct().count() > 1
                && named.stream()
                        .anyMatch(sent -> sent.callSign() == null
                                || !sent.callSign().equals(named.get(0).callSign()));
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
            boolean shared = isShared();
            vessel.raise(
                    terms,
                    faulty,
                    shared ? Finding.Kind.POSSIBLE : Finding.Kind.VIOLATION,
                    "moored",
                    vessel.mmsi() + " keeps reporting \"moored\" while under way" + (shared ? SHARED : "."));
        }
    }
}
