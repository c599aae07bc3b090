package org.rhinewatch.simulator.river;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Heartbeat;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.frame.Proof;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.tdma.Reports;

/**
 * Heavy traffic for load and fault runs, made without a radio model. Each site has 100 vessels, which three sites hear: 70 under
 * way that report every 10 s and 30 moored, their static data every 6 minutes, and a transmission every 10 s, 1 in 50 without
 * ATIS. With occupancy and heartbeats that is 24 frames a second and site.
 */
public final class Flood {
    public static final int FRAMES_A_SECOND_AND_SITE = 24;

    private static final int VESSELS = 100;
    private static final int UNDER_WAY = 70;
    private static final int HEARD_BY = 3;
    private static final int SITES_IN_A_ROW = 40;
    private static final List<Channel> VOICE = Channel.shipSide();
    private static final List<Channel> SPOKEN_ON =
            Stream.of("10", "13", "72", "6", "8", "77").map(Channel::of).toList();

    private final List<Station> stations;

    public Flood(int sites) {
        stations = IntStream.range(0, sites)
                .mapToObj(n -> new Station(
                        new SiteId("flood-" + n),
                        "Flood " + n,
                        new Position(47.6 + 0.11 * (n % SITES_IN_A_ROW), 6 + Math.floorDiv(n, SITES_IN_A_ROW) * 1.5)))
                .toList();
    }

    public List<Station> stations() {
        return stations;
    }

    /** The frames that are complete in this second. The same second always gives the same. */
    public List<Frame> at(long epochS) {
        List<Frame> frames = new ArrayList<>();
        for (int home = 0; home < stations.size(); home++) {
            for (int number = 0; number < VESSELS; number++) {
                report(home, number, epochS, frames);
            }
            if ((epochS + home) % 10 == 0) {
                speak(home, epochS, frames);
            }
            meter(home, epochS, frames);
        }
        return frames;
    }

    private void report(int home, int number, long epochS, List<Frame> frames) {
        long turn = epochS + 7L * number + home;
        boolean moored = number >= UNDER_WAY;
        Channel channel = (turn / 10 + number) % 2 == 0 ? Channel.AIS1 : Channel.AIS2;
        long slot = Slots.indexAt(Instant.ofEpochSecond(epochS)) + 1 + 12L * (home % HEARD_BY) + number / 10;
        int vessel = home * VESSELS + number;
        if (turn % (moored ? 180 : 10) == 0) {
            Position site = stations.get(home).position();
            double swing = moored ? 0 : 0.04 * Math.sin(epochS / 1500.0 + number);
            AisPosition fix = new AisPosition(
                    new Position(site.lat() + (number - 50) / 1500.0 + swing, site.lon() + 0.01),
                    moored ? 0 : 5.5,
                    0.0,
                    0);
            hear(
                    home,
                    Reports.classA(
                            mmsiOf(vessel),
                            fix,
                            Slots.start(slot),
                            moored,
                            new CommunicationState.Sotdma(0, 2, Slots.number(slot))),
                    channel,
                    slot,
                    frames);
        } else if (turn % 360 == 5) {
            hear(
                    home,
                    new MessageBuilder(5, VoyageData.LAYOUT, mmsiOf(vessel))
                            .put(VoyageData.NAME, "FLOOD " + vessel)
                            .put(VoyageData.CALLSIGN, callSignOf(vessel).text())
                            .put(VoyageData.IMO, 9_074_729)
                            .build(),
                    channel,
                    slot,
                    frames);
        }
    }

    private void hear(int home, AisMessage message, Channel channel, long slot, List<Frame> frames) {
        Ais ais = Ais.of(message, channel).inSlots(Slots.number(slot), message.slots(), 0.1);
        listeners(home).forEach(site -> frames.add(frame(site, Slots.start(slot), channel, ais, home)));
    }

    private void speak(int home, long epochS, List<Frame> frames) {
        SplittableRandom random = new SplittableRandom(epochS * 1009 + home);
        List<AtisCode> codes = (epochS / 10 + 13L * home) % 50 == 0
                ? List.of()
                : CountryRules.STANDARD
                        .codesOf(callSignOf(home * VESSELS + random.nextInt(UNDER_WAY)))
                        .subList(0, 1);
        Instant end = Instant.ofEpochSecond(epochS, 900_000_000);
        Channel channel = SPOKEN_ON.get(home % SPOKEN_ON.size());
        Transmission speech = new Transmission(
                end,
                Transmission.Content.VOICE,
                codes,
                Transmission.Input.IQ,
                25.0,
                false,
                false,
                false,
                false,
                0,
                0,
                false,
                false,
                false,
                false,
                new Proof(true, true, true, 0),
                null);
        Instant start = end.minusMillis(random.nextInt(1_500, 6_000));
        listeners(home).forEach(site -> {
            frames.add(frame(site, start, channel, speech, home));
            codes.forEach(code -> frames.add(frame(site, end.minusMillis(290), channel, new Atis(code), home)));
        });
    }

    /** One channel's last minute in each second. */
    private void meter(int site, long epochS, List<Frame> frames) {
        int second = (int) (epochS % 60);
        Instant minute = Instant.ofEpochSecond(epochS - second - 60);
        if (second < 2) {
            frames.add(frame(
                    site,
                    minute,
                    second == 0 ? Channel.AIS1 : Channel.AIS2,
                    new Occupancy(60, 0, -70.0, 10.0, 0, ".".repeat(Slots.PER_MINUTE)),
                    site));
        } else if (second - 2 < VOICE.size()) {
            frames.add(frame(
                    site,
                    minute,
                    VOICE.get(second - 2),
                    new Occupancy(60, (epochS / 60 + site) % 7, -70.0, 6.0),
                    site));
        }
        if ((epochS + site) % 30 == 0) {
            frames.add(frame(
                    site,
                    Instant.ofEpochSecond(epochS),
                    null,
                    new Heartbeat(0, List.of(), Heartbeat.Clock.SYNCHRONISED, 0, 0),
                    site));
        }
    }

    private IntStream listeners(int home) {
        return IntStream.rangeClosed(home - 1, home + 1)
                .filter(site -> site >= 0 && site < stations.size() && site / SITES_IN_A_ROW == home / SITES_IN_A_ROW);
    }

    private Frame frame(int site, Instant time, @Nullable Channel channel, Body body, int home) {
        SplittableRandom random = new SplittableRandom(time.toEpochMilli() * 4099
                + 131L * site
                + home
                + 17L * Objects.hashCode(channel == null ? null : channel.name())
                + (body instanceof Ais ais
                        ? (long) ais.mmsi().digits().hashCode() << 32
                        : body.getClass().getSimpleName().length()));
        Reception reception = Reception.at(time, false, 0, channel)
                .measured(random.nextInt(150, 400) / 10.0, random.nextInt(-550, -300) / 10.0, (double)
                        random.nextInt(-300, 300));
        return new Frame(
                HexFormat.of().toHexDigits(random.nextLong()) + HexFormat.of().toHexDigits(random.nextInt()),
                stations.get(site).id(),
                null,
                reception,
                body);
    }

    private static Mmsi mmsiOf(int vessel) {
        return Mmsi.of(211_100_001L + vessel);
    }

    private static CallSign callSignOf(int vessel) {
        return new CallSign("D" + (char) ('A' + vessel / 9000) + (1000 + vessel % 9000));
    }
}
