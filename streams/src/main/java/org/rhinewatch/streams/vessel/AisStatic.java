package org.rhinewatch.streams.vessel;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.streams.judging.Draft;
import org.rhinewatch.streams.judging.Trace;

/**
 * A Class A ship on inland waters whose AIS data are blank, malformed or not the register's.
 *
 * @param last the hour's last message of each content
 * @param shared null unless several ships send her MMSI
 */
record AisStatic(
        VesselHour vessel,
        List<VesselEvent.Described> last,
        @Nullable Doubt shared) {

    void judge() {
        if (!vessel.mmsi().isShip() || vessel.mmsi().isPlaceholder()) {
            return;
        }
        if (described().anyMatch(VesselEvent.Described::isSmallCraft)) {
            silent("she-is-small-craft");
            return;
        }
        vessel.all(VesselEvent.Described.class)
                .filter(data -> vessel.hour().contains(data.trace().time()))
                .forEach(this::judge);
        moored();
    }

    private void judge(VesselEvent.Described data) {
        Trace trace = data.trace();
        Position position = positionAt(trace);
        Terms terms = vessel.docket().terms(Rule.AIS_STATIC, List.of(trace), position);
        AisParticulars sent = data.particulars();
        if (terms.zone() != Zone.INLAND || vessel.reports().stream().anyMatch(report -> report.is(Seen.Mark.CLASS_B))) {
            silent("she-was-not-class-ship-in-inland-zone");
        } else if (position != null && terms.sites().stream().noneMatch(site -> site.reaches(position))) {
            silent("her-ais-puts-her-beyond-range-of-site");
        } else if (!data.inland() && trace.channel() == null && sent.name() == null && sent.callSign() == null) {
            silent("blank-message-came-on-no-channel");
        } else if (!data.inland()) {
            check(StaticField.NAME, data, terms);
            check(StaticField.CALL_SIGN, data, terms);
        } else if (described().anyMatch(VesselEvent.Described::hasImo)
                && Optional.ofNullable(sent.eni()).flatMap(Eni::parse).isEmpty()) {
            silent("she-sends-imo-number-in-place-of-eni");
        } else {
            check(StaticField.ENI, data, terms);
        }
    }

    private void check(StaticField<?> field, VesselEvent.Described data, Terms terms) {
        List<RegisterRow> rows = vessel.rowsAt(data.trace());
        field.faultOf(vessel.mmsi(), data.particulars(), rows).ifPresent(fault -> {
            Optional<Trace> second = described()
                    .filter(other -> other.inland() == data.inland()
                            && field.faultOf(vessel.mmsi(), other.particulars(), rows)
                                    .equals(Optional.of(fault))
                            && Doubt.areTwoMessages(data.trace(), other.trace()))
                    .map(VesselEvent.Described::trace)
                    .min(Comparator.comparing(Trace::frame));
            Draft draft = vessel.docket()
                    .draft(terms, vessel.mmsi(), List.of(data.trace()))
                    .by(vessel.mmsi());
            second.ifPresent(draft::citing);
            Doubt doubt = null;
            if (shared != null) {
                doubt = shared;
            } else if (data.garbled()
                    || described()
                            .anyMatch(other -> field.faultOf(vessel.mmsi(), other.particulars(), rows)
                                    .isEmpty())) {
                doubt = Doubt.MENDED;
            } else if (second.isEmpty()) {
                doubt = Doubt.ONE_MESSAGE;
            } else if (terms.sender() == null) {
                doubt = Doubt.NO_POSITION;
            } else if (fault.againstRegister() && data.trace().isTimeGuessed()) {
                doubt = Doubt.UNDATED;
            } else if (data.inland() && (!isLengthKnown() || (!fault.againstRegister() && mayBeSeagoing(data)))) {
                doubt = Doubt.MAY_NEED_NO_ENI;
            }
            Doubt.raise(draft, doubt, field.detail(), fault.message());
        });
    }

    private boolean isLengthKnown() {
        return described().anyMatch(data -> data.lengthM() != null);
    }

    /** Only message 5 can show that a seagoing ship has no IMO number to send instead. */
    private boolean mayBeSeagoing(VesselEvent.Described inland) {
        return inland.seagoing() && described().allMatch(VesselEvent.Described::inland);
    }

    private @Nullable Position positionAt(Trace trace) {
        return vessel.reports().stream()
                .filter(report ->
                        report.position() != null && report.is(Seen.Mark.TIME_GUESSED) == trace.isTimeGuessed())
                .min(Comparator.comparing(
                        report -> Duration.between(report.time(), trace.time()).abs()))
                .map(Seen::place)
                .orElse(null);
    }

    private Stream<VesselEvent.Described> described() {
        return Stream.concat(vessel.all(VesselEvent.Described.class), last.stream());
    }

    private void moored() {
        List<Seen> moored =
                vessel.sent(report -> report.is(Seen.Mark.MOORED) && report.speedKn() > 0 && vessel.isInRange(report));
        if (moored.isEmpty()) {
            return;
        }
        Terms terms = vessel.terms(Rule.AIS_STATIC, moored);
        double underWayKn = terms.get(Settings.UNDER_WAY_KN);
        List<Seen> underWay = vessel.sent(report ->
                !report.is(Seen.Mark.LONG_RANGE) && report.speedKn() >= underWayKn && vessel.isInRange(report));
        List<Seen> faulty =
                underWay.stream().filter(report -> report.is(Seen.Mark.MOORED)).toList();
        if (terms.zone() == Zone.INLAND && terms.keeps(faulty.size(), underWay.size())) {
            vessel.accuse(
                    terms,
                    faulty,
                    shared,
                    "moored",
                    Message.of("keeps-reporting-moored-while-under-way", vessel.mmsi()));
        }
    }

    private void silent(String reason) {
        vessel.docket().silent(Rule.AIS_STATIC, reason);
    }
}
