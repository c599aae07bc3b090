package org.rhinewatch.streams.vessel;

import java.time.Instant;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.block.ReceivedFrame;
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
import org.rhinewatch.core.topic.Admission;
import org.rhinewatch.streams.call.HeardCall;
import org.rhinewatch.streams.code.CodeEvent;
import org.rhinewatch.streams.site.SiteEvent;
import org.rhinewatch.streams.state.Fingerprint;
import org.rhinewatch.streams.state.RecentNumbers;
import org.rhinewatch.streams.state.Route;
import org.rhinewatch.streams.state.RoutingTask;

/**
 * Folds frames into what they say of a station: results for the store, and events for the tasks that judge codes, vessels
 * and sites. It leaves out what would change nothing there, as far as it remembers.
 */
public final class Reports extends RoutingTask<Admission> {
    private final RecentNumbers sent = new RecentNumbers();
    private final Sampler sampler = new Sampler();

    @Override
    public void process(Record<String, Admission> record) {
        for (ReceivedFrame received : record.value().accepted()) {
            Frame frame = received.frame();
            if (frame.body() instanceof Ais ais) {
                ais(frame, ais);
            } else if (frame.body() instanceof Asm asm) {
                asm.message().aisMessage().ifPresent(message -> identity(frame, message.mmsi(), message));
            } else {
                HeardCall.of(frame).ifPresent(call -> call(frame, call));
            }
        }
        record.value()
                .refused()
                .forEach(
                        refusal -> SiteEvent.ofRefusal(refusal).ifPresent(fault -> sendOnce(SiteEvent.BY_SITE, fault)));
    }

    private void ais(Frame frame, Ais ais) {
        AisMessage message = ais.message();
        identity(frame, ais.mmsi(), message);
        Seen seen = Seen.of(frame, ais).orElse(null);
        if (seen == null) {
            VesselEvent.Described.of(frame, message).ifPresent(described -> send(VesselEvent.BY_MMSI, described));
            ShipDetails.of(message, frame.time()).ifPresent(details -> sendOnce(Route.RESULTS, details));
            SiteEvent.ofBaseStation(frame, message).forEach(event -> send(SiteEvent.BY_SITE, event));
            return;
        }
        if (sampler.admits(seen)) {
            send(VesselEvent.BY_MMSI, seen);
        }
        if (seen.is(Seen.Mark.LONG_RANGE) && seen.position() != null && !seen.is(Seen.Mark.TIME_GUESSED)) {
            send(SiteEvent.BY_SITE, new SiteEvent.LongRange(frame.site(), seen));
        }
        // A repeater's copy says nothing of the path from the ship.
        if (seen.isFix() && message.repeat() == 0) {
            SiteEvent.Cell cell = SiteEvent.Cell.of(seen);
            long place =
                    Fingerprint.of(Fingerprint.of(Fingerprint.of(0, cell.site().text()), cell.lat()), cell.lon());
            if (sent.isNews(Fingerprint.of(place, cell.step().getEpochSecond()), 0)) {
                send(SiteEvent.BY_SITE, cell);
            }
        }
    }

    private void identity(Frame frame, Mmsi mmsi, AisMessage message) {
        AisParticulars particulars = message.particulars();
        Optional<String> name = Optional.ofNullable(particulars.name());
        Optional<CallSign> callSign =
                Optional.ofNullable(particulars.callSign()).flatMap(CallSign::parse);
        Optional<Eni> eni = Optional.ofNullable(particulars.eni()).flatMap(Eni::parse);
        // Ships that share a default MMSI are kept apart by what else they send.
        String station = callSign.map(CallSign::text)
                .or(() -> name)
                .or(() -> eni.map(Eni::digits))
                .filter(own -> mmsi.isPlaceholder())
                .map(own -> mmsi + "/" + SearchKey.of(own))
                .orElse(mmsi.digits());
        link(frame, station, LinkKind.MMSI, mmsi, Basis.AIS, null);
        name.ifPresent(value -> link(frame, station, LinkKind.NAME, value, Basis.AIS, callSign.orElse(null)));
        callSign.ifPresent(value -> link(frame, station, LinkKind.CALLSIGN, value, Basis.AIS, null));
        eni.ifPresent(value -> link(frame, station, LinkKind.ENI, value, Basis.AIS, null));
    }

    private void call(Frame frame, HeardCall heard) {
        Mmsi caller = heard.call().caller();
        send(VesselEvent.BY_MMSI, new VesselEvent.Called(caller, heard));
        link(frame, caller.digits(), LinkKind.MMSI, caller, Basis.DSC, null);
        // In a relay or an acknowledgement, the name may be the casualty's.
        Optional.ofNullable(Expansion.of(heard.expansion()).name())
                .filter(name -> !caller.isPlaceholder()
                        && !(heard.call() instanceof DscCall.DistressRelay)
                        && !(heard.call() instanceof DscCall.DistressAcknowledgement))
                .ifPresent(name -> link(frame, caller.digits(), LinkKind.NAME, name, Basis.DSC, null));
    }

    /** The store keeps a link's minutes apart from the sites that have heard the station's MMSI. */
    private void link(
            Frame frame, String station, LinkKind kind, Object value, Basis basis, @Nullable CallSign sentWith) {
        boolean guessed = frame.reception().timeGuessed();
        boolean repaired = frame.body() instanceof Ais ais && ais.mayBeRepaired(frame.reception());
        long minute = Math.floorDiv(frame.time().getEpochSecond(), 60);
        long sender =
                Fingerprint.of(1 + (guessed ? 2 : 0) + (repaired ? 4 : 0) + (basis == Basis.AIS ? 8 : 0), station);
        long identifier = kind == LinkKind.MMSI ? sender : Fingerprint.of(sender, kind + " " + sentWith + " " + value);
        boolean newMinute = sent.isNews(identifier, minute);
        boolean newAtSite = kind == LinkKind.MMSI
                && sent.isNews(Fingerprint.of(sender, frame.site().text()), minute / 60);
        if (!newMinute && !newAtSite) {
            return;
        }
        Link link = new Link(
                station,
                kind,
                value.toString(),
                basis,
                sentWith,
                frame.site(),
                Instant.ofEpochSecond(60 * minute),
                guessed,
                repaired);
        send(Route.RESULTS, link);
        // A claim is to a day, unless it waits for a second message.
        if (sent.isNews(Fingerprint.of(identifier, 0), repaired ? minute : Math.floorDiv(minute, 24 * 60))) {
            CodeEvent.Claimed.of(link).forEach(claim -> send(CodeEvent.BY_CODE, claim));
        }
        if (kind != LinkKind.MMSI && !link.mmsi().isPlaceholder()) {
            send(VesselEvent.BY_MMSI, VesselEvent.Named.of(link));
        }
    }

    private <T> void sendOnce(Route<T> route, T value) {
        if (sent.isNews(Fingerprint.of(0, value.toString()), 0)) {
            send(route, value);
        }
    }
}
