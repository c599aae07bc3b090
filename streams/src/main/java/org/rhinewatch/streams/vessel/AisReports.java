package org.rhinewatch.streams.vessel;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.kafka.streams.KeyValue;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CallSignCodes;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.TrackPoint;

/** Turns AIS frames into track points and links. */
public final class AisReports {
    private AisReports() {}

    /** Keyed by MMSI. */
    public static List<KeyValue<String, Result>> of(Frame frame) {
        if (!(frame.body() instanceof Ais ais)) {
            return List.of();
        }
        Mmsi mmsi = ais.mmsi();
        boolean guessed = frame.reception().timeGuessed();
        List<Result> reports = new ArrayList<>();
        BiConsumer<LinkKind, Object> link = (kind, value) -> reports.add(new Link(
                mmsi,
                kind,
                value.toString(),
                Basis.AIS,
                frame.site(),
                frame.time().truncatedTo(ChronoUnit.MINUTES),
                guessed));
        link.accept(LinkKind.MMSI, mmsi);
        AisMessage message = ais.message();
        AisParticulars particulars = message.particulars();
        Optional.ofNullable(particulars.name()).ifPresent(name -> link.accept(LinkKind.NAME, name));
        Optional.ofNullable(particulars.callSign())
                .flatMap(CallSign::parse)
                .ifPresent(callSign -> link.accept(LinkKind.CALLSIGN, callSign));
        Optional.ofNullable(particulars.eni()).flatMap(Eni::parse).ifPresent(eni -> link.accept(LinkKind.ENI, eni));
        message.position()
                .ifPresent(fix -> reports.add(new TrackPoint(
                        mmsi,
                        frame.time(),
                        guessed,
                        fix.position().lat(),
                        fix.position().lon(),
                        fix.speedKn(),
                        fix.courseDeg())));
        return reports.stream()
                .map(report -> KeyValue.pair(mmsi.digits(), report))
                .toList();
    }

    /** The report itself, and a link for each ATIS code that its call sign or MMSI gives. */
    public static List<Result> withCodes(Result report) {
        List<Result> results = new ArrayList<>(List.of(report));
        if (report instanceof Link link && link.kind() == LinkKind.CALLSIGN) {
            CallSignCodes.codesOf(new CallSign(link.value()))
                    .forEach(code -> results.add(codeLink(link, code, Basis.AIS_CALL_SIGN)));
        } else if (report instanceof Link link && link.kind() == LinkKind.MMSI) {
            AtisCode.of(link.mmsi()).ifPresent(code -> results.add(codeLink(link, code, Basis.AIS_MMSI)));
        }
        return results;
    }

    private static Link codeLink(Link source, AtisCode code, Basis basis) {
        return new Link(
                source.mmsi(),
                LinkKind.ATIS,
                code.digits(),
                basis,
                source.site(),
                source.minute(),
                source.timeGuessed());
    }
}
