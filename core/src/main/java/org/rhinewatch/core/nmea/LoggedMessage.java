package org.rhinewatch.core.nmea;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.channel.Channel;

/** A whole AIS message from a log or feed, with all that the lines around it say of its reception. */
public final class LoggedMessage {
    private final long line;
    private final List<Fragment> fragments;
    private final AisMessage message;
    private final @Nullable Stamp ownStamp;
    private final @Nullable Stamp gpsStamp;
    private Arrival arrival;

    LoggedMessage(long line, List<Fragment> fragments, @Nullable Stamp own, @Nullable Stamp gps, Arrival arrival) {
        this.line = line;
        this.fragments = List.copyOf(fragments);
        this.message = AisSentences.join(fragments);
        this.ownStamp = own;
        this.gpsStamp = gps;
        this.arrival = arrival;
    }

    /** A VSI sentence comes after its message and names it by sequence number. */
    void accept(Sentence vsi) {
        String sequence = fragments.get(0).sequence();
        if (sequence.isEmpty() || vsi.field(2).isEmpty() || sequence.equals(vsi.field(2))) {
            arrival = Arrival.ofVsi(vsi);
        }
    }

    /** The number of its last line. */
    public long line() {
        return line;
    }

    public AisMessage message() {
        return message;
    }

    public List<String> sentences() {
        return fragments.stream().map(Fragment::text).toList();
    }

    public @Nullable Channel channel() {
        return fragments.get(0).channel();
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

    public @Nullable Integer slot() {
        return arrival.slot();
    }

    public @Nullable Double levelDbm() {
        return arrival.levelDbm();
    }

    public @Nullable Double snrDb() {
        return arrival.snrDb();
    }
}
