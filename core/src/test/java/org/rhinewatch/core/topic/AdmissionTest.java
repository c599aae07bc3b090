package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.SiteId;

class AdmissionTest {
    private static final SigningSecret SECRET = new SigningSecret("one server");
    private static final Frame ATIS = FrameJson.read("""
            {"v":1,"id":"a","type":"atis","site":"kaub","time":"2026-05-01T08:00:00Z","channel":"10","code":"9244041234"}""");
    private static final SiteKey KEY = SECRET.keyOf(ATIS.site(), "1");
    private static final Instant NOW = ATIS.time();

    @Test
    void routineAisTravelsInBlocksAndAllElseAlone() {
        List<Frame> frames = new ArrayList<>(List.of(ATIS, report("970010001", 0), report("211000001", -600)));
        IntStream.range(0, 1500).forEach(ship -> frames.add(report(String.valueOf(211_000_000 + ship), 0)));

        List<FrameRecords.Addressed> records = records(frames);

        assertThat(records)
                .map(record -> record.topic().replace("rhinewatch.frames.", "") + " "
                        + admit(record.sealed()).accepted().size())
                .containsExactly("live 1", "live 1", "backlog 1", "live 750", "live 750");
        assertThat(records.stream()
                        .flatMap(record -> admit(record.sealed()).accepted().stream())
                        .map(ReceivedFrame::frame)
                        .collect(Collectors.toSet()))
                .isEqualTo(Set.copyOf(frames));
    }

    @Test
    void misdatedFrameOfABlockIsRefusedAlone() {
        Frame ahead = report("211000002", 301);

        Admission admission =
                admit(records(List.of(report("211000001", 300), ahead)).get(0).sealed());

        assertThat(admission.accepted()).hasSize(1);
        assertThat(admission.refused())
                .map(refusal -> refusal.rejection().content())
                .containsExactly(FrameJson.write(ahead));
    }

    @Test
    void siteCannotSpeakForAnother() {
        SiteKey bonn = SECRET.keyOf(new SiteId("bonn"), "1");
        byte[] block = FrameBlock.pack(List.of(ReceivedFrame.of(report("211000001", 0))));

        assertThat(reason(FrameSeal.seal(ATIS, bonn))).contains("signature");
        assertThat(reason(FrameSeal.seal("bonn/10", FrameJson.write(ATIS).getBytes(UTF_8), bonn)))
                .contains("kaub/10 was sent as bonn/10");
        assertThat(reason(FrameSeal.seal("bonn/AIS1", block, bonn))).contains("kaub/AIS1 was sent as bonn/AIS1");
    }

    @Test
    void siteCannotHideABeaconOrAnotherTextInABlock() {
        Frame report = report("211000001", 0);
        byte[] beacon = FrameBlock.pack(List.of(ReceivedFrame.of(report("970010001", 0))));
        byte[] twoFaced = FrameBlock.pack(
                List.of(ReceivedFrame.of(report, FrameJson.write(report).replace("kaub", "bonn"))));

        assertThat(reason(FrameSeal.seal("kaub/AIS1", beacon, KEY))).contains("not routine");
        assertThat(reason(FrameSeal.seal("kaub/AIS1", twoFaced, KEY))).contains("a text of its own");
    }

    @Test
    void changedFrameIsRefused() {
        FrameSeal.Sealed sealed = FrameSeal.seal(ATIS, KEY);
        byte[] changed = FrameJson.write(ATIS).replace("1234", "1235").getBytes(UTF_8);

        assertThat(reason(new FrameSeal.Sealed(sealed.key(), changed, sealed.signature())))
                .contains("signature");
    }

    @Test
    void revocationRefusesEachFrameOnceEveryReaderKnowsOfIt() {
        Keyring.Revocation revocation = new Keyring.Revocation(ATIS.site(), NOW);
        Instant published = NOW.plusSeconds(30);
        Keyring keys = new Keyring(SECRET, List.of(revocation), Map.of(revocation, published));
        FrameSeal.Sealed block = records(List.of(report("211000001", 0), report("211000002", 0)))
                .get(0)
                .sealed();
        Instant due = published.plus(Keyring.NOTICE);

        assertThat(admit(block, due.minusMillis(1), keys).accepted()).hasSize(2);
        assertThat(admit(block, due, keys).accepted()).isEmpty();
        assertThat(admit(block, due, keys).refused())
                .hasSize(2)
                .allMatch(refusal -> refusal.rejection().reason().contains("revoked"));
        assertThat(admit(FrameSeal.seal(ATIS, keys.issue(ATIS.site(), NOW.plusSeconds(1), "b")), due, keys)
                        .accepted())
                .hasSize(1);
    }

    @Test
    void revocationEndsTheLoginOfEarlierKeysAndOfNoOthers() {
        Keyring keys = new Keyring(SECRET, List.of(new Keyring.Revocation(ATIS.site(), NOW)));
        SiteKey old = keys.issue(ATIS.site(), NOW.minusSeconds(60), "a");

        assertThat(keys.admit(old.user(), old.password(), NOW)).isEmpty();
        for (SiteKey valid : List.of(
                keys.issue(ATIS.site(), NOW.plusSeconds(1), "b"),
                keys.issue(new SiteId("bonn"), NOW.minusSeconds(60), "c"))) {
            assertThat(keys.admit(valid.user(), valid.password(), NOW.plusSeconds(2)))
                    .contains(valid.site());
            assertThat(keys.admit(valid.user(), old.password(), NOW.plusSeconds(2)))
                    .isEmpty();
        }
    }

    private static Frame report(String mmsi, int laterS) {
        AisMessage message = new MessageBuilder(1, PositionReport.LAYOUT, new Mmsi(mmsi)).build();
        return Frame.of(
                ATIS.site(),
                null,
                Reception.at(NOW.plusSeconds(laterS), false, 0, Channel.AIS1),
                Ais.of(message, Channel.AIS1),
                0);
    }

    private static List<FrameRecords.Addressed> records(List<Frame> frames) {
        return FrameRecords.of(frames.stream().map(ReceivedFrame::of).toList(), site -> KEY, NOW);
    }

    private static String reason(FrameSeal.Sealed sealed) {
        Admission admission = admit(sealed);
        assertThat(admission.accepted()).isEmpty();
        return admission.refused().get(0).rejection().reason();
    }

    private static Admission admit(FrameSeal.Sealed sealed) {
        return admit(sealed, NOW, Keyring.of(SECRET));
    }

    private static Admission admit(FrameSeal.Sealed sealed, Instant stamp, Keyring keys) {
        return Admission.of(sealed.key(), sealed.value(), sealed.signature(), stamp, keys);
    }
}
