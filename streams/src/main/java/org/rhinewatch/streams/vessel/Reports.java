package org.rhinewatch.streams.vessel;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Expansion;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.ShipDetails;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.site.SiteEvent;

/** What a frame says of a station: results for the store, and events for the tasks that judge vessels and sites. */
public final class Reports {
    private final Frame frame;
    private final boolean repaired;
    private final List<Object> reports = new ArrayList<>();

    private Reports(Frame frame) {
        this.frame = frame;
        repaired = frame.body() instanceof Ais ais && ais.mayBeRepaired(frame.reception());
    }

    public static List<Object> of(Frame frame) {
        Reports of = new Reports(frame);
        if (frame.body() instanceof Ais ais) {
            of.ais(ais.message());
        } else if (frame.body() instanceof Asm asm) {
            asm.message().aisMessage().ifPresent(of::identity);
        }
        HeardCall.of(frame).ifPresent(of::call);
        return of.reports;
    }

    private void ais(AisMessage message) {
        identity(message);
        VesselEvent.Described.of(frame, message).ifPresent(reports::add);
        ShipDetails.of(message, frame.time()).ifPresent(reports::add);
        reports.addAll(SiteEvent.ofBaseStation(frame, message));
        Seen.of(frame, message).ifPresent(seen -> {
            reports.add(seen);
            if (seen.is(Seen.Mark.LONG_RANGE) && seen.position() != null && !seen.is(Seen.Mark.TIME_GUESSED)) {
                reports.add(new SiteEvent.LongRange(frame.site(), seen));
            }
            // A repeater's copy says nothing of the path from the ship.
            if (seen.isFix() && message.repeat() == 0) {
                reports.add(SiteEvent.Cell.of(seen));
            }
        });
    }

    private void identity(AisMessage message) {
        Mmsi mmsi = message.mmsi();
        AisParticulars particulars = message.particulars();
        Optional<String> name = Optional.ofNullable(particulars.name());
        Optional<CallSign> callSign =
                Optional.ofNullable(particulars.callSign()).flatMap(CallSign::parse);
        Optional<Eni> eni = Optional.ofNullable(particulars.eni()).flatMap(Eni::parse);
        // Ships that share a default MMSI are kept apart by what else they send.
        String station = mmsi
                + (!mmsi.isPlaceholder()
                        ? ""
                        : callSign.map(CallSign::text)
                                .or(() -> name)
                                .or(() -> eni.map(Eni::digits))
                                .map(own -> "/" + SearchKey.of(own))
                                .orElse(""));
        link(station, LinkKind.MMSI, mmsi, Basis.AIS);
        name.ifPresent(value -> link(station, LinkKind.NAME, value, Basis.AIS, callSign.orElse(null)));
        callSign.ifPresent(value -> link(station, LinkKind.CALLSIGN, value, Basis.AIS));
        eni.ifPresent(value -> link(station, LinkKind.ENI, value, Basis.AIS));
    }

    private void call(HeardCall heard) {
        Mmsi caller = heard.call().caller();
        reports.add(new VesselEvent.Called(caller, heard));
        link(caller.digits(), LinkKind.MMSI, caller, Basis.DSC);
        // In a relay or an acknowledgement, the name may be the casualty's.
        Optional.ofNullable(Expansion.of(heard.expansion()).name())
                .filter(name -> !caller.isPlaceholder()
                        && !(heard.call() instanceof DscCall.DistressRelay)
                        && !(heard.call() instanceof DscCall.DistressAcknowledgement))
                .ifPresent(name -> link(caller.digits(), LinkKind.NAME, name, Basis.DSC));
    }

    private void link(String station, LinkKind kind, Object value, Basis basis) {
        link(station, kind, value, basis, null);
    }

    private void link(String station, LinkKind kind, Object value, Basis basis, @Nullable CallSign sentWith) {
        Link link = new Link(
                station,
                kind,
                value.toString(),
                basis,
                sentWith,
                frame.site(),
                frame.time().truncatedTo(ChronoUnit.MINUTES),
                frame.reception().timeGuessed(),
                repaired);
        reports.add(link);
        if (kind != LinkKind.MMSI && !link.mmsi().isPlaceholder()) {
            reports.add(VesselEvent.Named.of(link));
        }
    }
}
