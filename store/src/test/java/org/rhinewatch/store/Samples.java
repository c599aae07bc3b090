package org.rhinewatch.store;

import static org.rhinewatch.testing.FrameText.at;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.testing.FrameText;

/** Frames and results at Kaub, unless a site is named. Times count from {@link FrameText#MORNING}. */
public final class Samples {
    private static final SiteId KAUB = new SiteId("kaub");

    private Samples() {}

    public static FrameText position(String site, double startS, Mmsi mmsi, double lat, double lon) {
        Ais ais = Ais.of(
                new MessageBuilder(1, PositionReport.LAYOUT, mmsi)
                        .put(PositionReport.MOTION.fix().lat(), lat)
                        .put(PositionReport.MOTION.fix().lon(), lon)
                        .build(),
                Channel.AIS1);
        return FrameText.ais(site, startS, mmsi.digits(), 1, ais.nmea());
    }

    public static FrameText position(double startS, Mmsi mmsi) {
        return position("kaub", startS, mmsi, 50.08, 7.76);
    }

    public static LoadMinute load(int minute, double busyS, int observations) {
        return new LoadMinute(KAUB, Channel.of("10"), at(60.0 * minute), false, 60, busyS, 6.0, observations, null);
    }

    /** One burst of one slot for each sender on AIS 1; null is a repeater. */
    public static SlotMinute slots(int minute, Mmsi... senders) {
        return new SlotMinute(
                KAUB,
                Channel.AIS1,
                at(60.0 * minute),
                false,
                senders.length,
                Stream.of(senders)
                        .map(mmsi -> new SlotMinute.User(mmsi, 1, 1, 1))
                        .toList(),
                new SlotMap(
                        "d".repeat(senders.length),
                        IntStream.range(0, senders.length)
                                .filter(slot -> senders[slot] != null)
                                .mapToObj(slot -> new SlotMap.Owner(senders[slot], List.of(slot)))
                                .toList()));
    }

    public static Finding finding(String id, Rule rule, Finding.Kind kind, Mmsi mmsi, FrameRef... evidence) {
        Instant time = evidence[0].time();
        return new Finding(
                id,
                rule.toString(),
                kind,
                time,
                time,
                1,
                false,
                List.of(KAUB),
                Channel.of("10"),
                null,
                mmsi,
                null,
                "",
                Message.ofEnglish("It happened."),
                "",
                new Finding.Evidence(List.of(evidence), List.of(), List.of()),
                null);
    }
}
