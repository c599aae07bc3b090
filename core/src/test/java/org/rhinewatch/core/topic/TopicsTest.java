package org.rhinewatch.core.topic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.core.identity.Mmsi;

class TopicsTest {

    private static final Frame FRAME = FrameJson.read("""
            {"v":1,"id":"a","type":"atis","site":"kaub","time":"2026-05-01T08:00:00Z","channel":"10","code":"9244041234"}""");

    @Test
    void oldFramesTakeTheBacklog() {
        assertThat(Topics.of(FRAME, FRAME.time().plusSeconds(5))).isEqualTo(Topics.LIVE_FRAMES);
        assertThat(Topics.of(FRAME, FRAME.time().plusSeconds(600))).isEqualTo(Topics.BACKLOG_FRAMES);
    }

    @Test
    void beaconOvertakesTheBacklogHoweverOld() {
        AisMessage report = new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi("970010001")).build();
        Frame beacon = Frame.of(
                FRAME.site(),
                null,
                Reception.at(FRAME.time(), false, 0, Channel.AIS1),
                Ais.of(report, Channel.AIS1),
                0);
        assertThat(Topics.of(beacon, FRAME.time().plusSeconds(600))).isEqualTo(Topics.LIVE_FRAMES);
    }

    @Test
    void longTransmissionIsDatedByHowFarItHasGot() {
        Instant until = FRAME.time().plusSeconds(600);
        Frame progress = Frame.of(
                FRAME.site(),
                null,
                FRAME.reception(),
                new TransmissionProgress(until, Transmission.Content.VOICE, List.of()),
                0);
        assertThat(Topics.of(progress, until.plusSeconds(1))).isEqualTo(Topics.LIVE_FRAMES);
        assertThat(FrameSeal.isAhead(progress, FRAME.time())).isTrue();
    }
}
