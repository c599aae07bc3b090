package org.rhinewatch.core.nmea;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.asm.PublishedMessage;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.dsc.DscCall;
import org.rhinewatch.core.dsc.Telecommand;
import org.rhinewatch.core.frame.Dsc;

/** A whole AIS message, ASM message or DSC call from a log or feed, with all that the lines around it say of its reception. */
public final class LoggedMessage {
    private final long line;
    private final List<Fragment> fragments;
    private final @Nullable AisMessage message;
    private final @Nullable PublishedMessage asm;
    private final @Nullable Stamp ownStamp;
    private final @Nullable Stamp gpsStamp;

    private final @Nullable Integer stampedSlot;
    private Arrival arrival;
    private final @Nullable Dsc call;
    private @Nullable String station;

    LoggedMessage(
            long line,
            List<Fragment> fragments,
            Origin origin,
            @Nullable Stamp gps,
            Arrival arrival,
            SlotNumbering slots) {
        this.line = line;
        this.fragments = List.copyOf(fragments);
        this.call = null;
        AsmSentence first = fragments.get(0).asm();
        this.message = first == null ? AisMessage.of(AisSentences.join(fragments)) : null;
        this.asm = first == null ? null : first.message(AisSentences.join(fragments));
        Stamp inSentence = first == null ? null : first.stamp();
        this.ownStamp = inSentence != null ? inSentence : origin.stamp();
        this.station = origin.station();
        this.stampedSlot = message == null
                ? null
                : slots.slotOf(message, ownStamp == null ? null : arrival.refine(ownStamp), station);
        this.gpsStamp = gps;
        this.arrival = arrival;
    }

    LoggedMessage(long line, Dsc call, Origin origin, @Nullable Stamp gps) {
        this.line = line;
        this.call = call;
        this.fragments = List.of();
        this.message = null;
        this.asm = null;
        this.ownStamp = origin.stamp();
        this.station = origin.station();
        this.stampedSlot = null;
        this.gpsStamp = gps;
        this.arrival = Arrival.UNKNOWN;
    }

    /** The same call with an expansion, where that is its caller's. */
    Optional<LoggedMessage> expandedBy(Sentence dse) {
        return dsc().flatMap(bare -> DscSentences.expanded(bare, dse))
                .map(whole -> new LoggedMessage(line, whole, new Origin(ownStamp, station), gpsStamp));
    }

    /** A VSI sentence comes after its message and names it by sequence number. */
    void accept(Sentence vsi) {
        if (fragments.isEmpty()) {
            return;
        }
        String sequence = fragments.get(0).sequence();
        if (sequence.isEmpty() || vsi.field(2).isEmpty() || sequence.equals(vsi.field(2))) {
            arrival = Arrival.ofVsi(vsi);
            station = station == null && !vsi.field(1).isEmpty() ? vsi.field(1) : station;
        }
    }

    /** The number of its last line. */
    public long line() {
        return line;
    }

    /** Present where it came in ASM sentences; it then has no {@link #message} and no {@link #sentences}. */
    public Optional<PublishedMessage> asm() {
        return Optional.ofNullable(asm);
    }

    /** Present where it came in DSC sentences, likewise. */
    public Optional<Dsc> dsc() {
        return Optional.ofNullable(call);
    }

    public AisMessage message() {
        return requireNonNull(message, "it is no AIS message");
    }

    /** Which of a feed's receiving stations heard it. */
    public @Nullable String station() {
        return station;
    }

    public List<String> sentences() {
        return fragments.stream().map(Fragment::text).toList();
    }

    public @Nullable Channel channel() {
        return fragments.isEmpty()
                ? dsc().flatMap(Dsc::call)
                        .filter(LoggedMessage::isOfVhf)
                        .map(vhf -> Channel.DSC)
                        .orElse(null)
                : fragments.get(0).channel();
    }

    /** The time written on or before its lines. */
    public @Nullable Stamp ownStamp() {
        return ownStamp;
    }

    /** Its own time, or else that of the last GPS sentence. */
    public @Nullable Stamp stamp() {
        return ownStamp != null ? ownStamp : gpsStamp;
    }

    /** The receiver's measured time of arrival, where it gave one that fits the coarser stamp; else that stamp. */
    public Stamp refine(Stamp coarse) {
        return arrival.refine(coarse);
    }

    /** As the receiver gave it, or else as far as the feed's stamps allow. */
    public @Nullable Integer slot() {
        return arrival.slot() != null ? arrival.slot() : stampedSlot;
    }

    public @Nullable Double levelDbm() {
        return arrival.levelDbm();
    }

    public @Nullable Double snrDb() {
        return arrival.snrDb();
    }

    /** A radio does not say where it heard a call, but only VHF has FM. */
    private static boolean isOfVhf(DscCall call) {
        Telecommand mode = call instanceof DscCall.OfDistress distress
                ? distress.distress().followUp()
                : call instanceof DscCall.GeneralCall general ? general.telecommand() : Telecommand.NONE;
        return mode == Telecommand.FM || mode == Telecommand.FM_DUPLEX;
    }
}
