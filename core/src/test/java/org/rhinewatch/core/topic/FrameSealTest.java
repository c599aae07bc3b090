package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.rhinewatch.core.site.SiteId;

class FrameSealTest {
    private static final SigningSecret SECRET = new SigningSecret("one server");
    private static final Frame FRAME = FrameJson.read("""
            {"v":1,"id":"a","type":"atis","site":"kaub","time":"2026-05-01T08:00:00Z","channel":"10","code":"9244041234"}""");

    private static Frame open(FrameSeal.Sealed sealed) {
        return FrameSeal.open(sealed.key(), sealed.json(), sealed.signature(), Keyring.of(SECRET), FRAME.time());
    }

    @Test
    void frameSignedByItsSiteOpens() {
        assertThat(open(FrameSeal.seal(FRAME, SECRET.keyOf(FRAME.site(), "1")))).isEqualTo(FRAME);
    }

    @Test
    void siteCannotSpeakForAnother() {
        FrameSeal.Sealed sealed = FrameSeal.seal(FRAME, SECRET.keyOf(new SiteId("bonn"), "1"));
        assertThatThrownBy(() -> open(sealed)).hasMessageContaining("signature");
    }

    @Test
    void siteCannotWrapAnothersFrameUnderItsOwnKey() {
        String json = FrameJson.write(FRAME);
        Frame own = FrameJson.read(json.replace("kaub", "bonn"));
        FrameSeal.Sealed sealed = FrameSeal.seal(own, json.getBytes(UTF_8), SECRET.keyOf(own.site(), "1"));
        assertThatThrownBy(() -> open(sealed)).hasMessageContaining("kaub/10 was sent as bonn/10");
    }

    @Test
    void revocationEndsEarlierKeysFromThenOnAndNoOthers() {
        Instant noon = Instant.parse("2026-05-01T12:00:00Z");
        Keyring keys = new Keyring(SECRET, List.of(new Keyring.Revocation(FRAME.site(), noon)));
        SiteKey old = keys.issue(FRAME.site(), noon.minusSeconds(60), "a");
        FrameSeal.Sealed sealed = FrameSeal.seal(FRAME, old);
        assertThat(FrameSeal.open(sealed.key(), sealed.json(), sealed.signature(), keys, noon.minusSeconds(1)))
                .isEqualTo(FRAME);
        assertThatThrownBy(() -> FrameSeal.open(sealed.key(), sealed.json(), sealed.signature(), keys, noon))
                .hasMessageContaining("revoked");
        assertThat(keys.admit(old.user(), old.password(), noon)).isEmpty();
        for (SiteKey valid : List.of(
                keys.issue(FRAME.site(), noon.plusSeconds(1), "b"),
                keys.issue(new SiteId("bonn"), noon.minusSeconds(60), "c"))) {
            assertThat(keys.admit(valid.user(), valid.password(), noon.plusSeconds(2)))
                    .contains(valid.site());
            assertThat(keys.admit(valid.user(), old.password(), noon.plusSeconds(2)))
                    .isEmpty();
        }
    }

    @Test
    void changedFrameDoesNotOpen() {
        FrameSeal.Sealed sealed = FrameSeal.seal(FRAME, SECRET.keyOf(FRAME.site(), "1"));
        byte[] changed = FrameJson.write(FRAME).replace("1234", "1235").getBytes(UTF_8);
        assertThatThrownBy(() -> open(new FrameSeal.Sealed(sealed.key(), changed, sealed.signature())))
                .hasMessageContaining("signature");
    }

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
