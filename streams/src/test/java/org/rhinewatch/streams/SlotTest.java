package org.rhinewatch.streams;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.BaseStationReport;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.ais.Reservations;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Result;
import org.rhinewatch.core.result.SlotMap;
import org.rhinewatch.core.result.SlotMinute;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.testing.FrameText;

class SlotTest {
    private static final String SHIP = "244123456";
    private static final String BASE = "002442000";

    @AutoClose
    private final Pipeline river = new Pipeline();

    private static FrameText frame(int minute, int slot, AisMessage message) {
        return FrameText.ais(
                "kaub",
                60 * minute + slot / 37.5 + 0.001,
                message.mmsi().digits(),
                message.type(),
                Ais.of(message, Channel.AIS1).nmea());
    }

    private static FrameText heard(int minute, int slot, AisMessage message) {
        return frame(minute, slot, message).with("slot", slot).with("slot_count", message.slots());
    }

    private static AisMessage report(String mmsi, CommunicationState state) {
        return new MessageBuilder(
                        state instanceof CommunicationState.Itdma ? 3 : 1, PositionReport.LAYOUT, new Mmsi(mmsi))
                .put(PositionReport.COMMUNICATION_STATE, state.raw())
                .build();
    }

    private static AisMessage keeping(int minutes) {
        return report(SHIP, new CommunicationState.Sotdma(0, minutes, 0));
    }

    private static AisMessage voyage() {
        return new MessageBuilder(5, VoyageData.LAYOUT, new Mmsi(SHIP)).build();
    }

    private static FrameText watch(int minute, int first, String slots) {
        return FrameText.occupancy("kaub", "AIS1", 60 * minute + first / 37.5, Math.min(60, slots.length() / 37.5), 0)
                .with("first_slot", first)
                .with("slots", slots);
    }

    private void watchSilence(int minutes) {
        IntStream.range(0, minutes).forEach(minute -> river.hear(watch(minute, 0, ".".repeat(2250))));
    }

    private <T extends Result> List<T> results(Class<T> type) {
        river.waitFor(Duration.ofSeconds(2));
        return river.standing(type);
    }

    /** One letter for each minute. */
    private String statesOf(int slot) {
        return results(SlotMinute.class).stream()
                .map(minute -> minute.map().states().substring(slot, slot + 1))
                .collect(joining());
    }

    private LoadMinute onlyLoad() {
        assertThat(results(LoadMinute.class)).hasSize(1);
        return results(LoadMinute.class).get(0);
    }

    @Test
    void loadCountsDecodedAndGarbledSlotsOfThoseObserved() {
        river.hear(watch(0, 750, "ddg" + ".".repeat(372)), heard(0, 750, voyage()));
        assertThat(onlyLoad().observedS()).isEqualTo(10);
        assertThat(onlyLoad().slots()).isEqualTo(new LoadMinute.SlotCounts(3, 1, 0, 0, 0, false, 0));
        assertThat(statesOf(749) + statesOf(752) + statesOf(753)).isEqualTo("?g.");
    }

    @Test
    void minuteOfAMixedFeedWithFiftyThousandBurstsIsCountedWhole() {
        List<Frame> frames = IntStream.range(0, 50_000)
                .mapToObj(n -> new Frame(
                        "" + n,
                        new SiteId("kaub"),
                        null,
                        Reception.at(FrameText.at(n / 1000.0), false, 0, Channel.AIS1),
                        Ais.of(
                                AisMessage.of(new Bits.Builder(72)
                                        .put(0, 6, 10)
                                        .put(8, 30, 244_123_456)
                                        .put(40, 30, n)
                                        .build()),
                                Channel.AIS1)))
                .toList();
        river.hear(frames, Topics.BACKLOG_FRAMES);
        river.hear(frames.subList(700, 2_000), Topics.BACKLOG_FRAMES);

        assertThat(results(SlotMinute.class).get(0).users())
                .map(SlotMinute.User::bursts)
                .containsExactly(50_000);
    }

    @Test
    void twoReceiversCountASlotOnceAndTheBetterOneIsRight() {
        river.hear(watch(0, 0, "g.d"), watch(0, 0, "dg.").with("noise_dbfs", -60), watch(0, 0, "g.d"));
        assertThat(results(SlotMinute.class).get(0).map().states()).startsWith("dgd?");
    }

    @Test
    void slotsOfAClockThatIsOutRunIntoTheNextMinute() {
        river.hear(watch(1, 0, "d.g").with("first_slot", 2249));
        assertThat(statesOf(2249) + statesOf(1)).isEqualTo("d??g");
    }

    @Test
    void feedGivesALowerBoundFromLengthsAndCountsARepeatOnce() {
        AisMessage binary = InlandData.builder(new Mmsi(SHIP)).build();
        river.hear(
                frame(0, 100, voyage()),
                frame(0, 100, voyage()),
                frame(0, 110, voyage()),
                frame(0, 900, voyage()),
                frame(0, 50, binary));
        assertThat(onlyLoad().observedS()).isEqualTo(60);
        assertThat(onlyLoad().slots()).isEqualTo(new LoadMinute.SlotCounts(5, 0, 0, 0, 1, true, 0));
        assertThat(results(SlotMinute.class).get(0).users())
                .containsExactlyInAnyOrder(
                        new SlotMinute.User(new Mmsi(SHIP), 5, 2, 4), new SlotMinute.User(new Mmsi(SHIP), 8, 1, 1));
        assertThat(statesOf(100)).isEqualTo("?");
    }

    @Test
    void repeatAcrossTheMinutesEdgeCountsOnce() {
        river.hear(frame(1, 2, voyage()));
        results(LoadMinute.class);
        river.hear(frame(0, 2248, voyage()));
        assertThat(results(SlotMinute.class))
                .extracting(minute -> minute.users().size())
                .containsExactly(1, 0);
        assertThat(results(LoadMinute.class))
                .extracting(load -> load.slots().used())
                .containsExactly(2, 0);
    }

    @Test
    void logWithoutTimesGivesNoLoad() {
        river.hear(frame(0, 1, voyage()).with("time_guessed", true));
        assertThat(results(LoadMinute.class)).isEmpty();
    }

    @Test
    void loadOfSamplesWaitsForWhatWasObserved() {
        river.hear(heard(0, 1, voyage()));
        assertThat(results(LoadMinute.class)).isEmpty();
        assertThat(statesOf(2)).isEqualTo("d");
    }

    @Test
    void announcedSlotIsReleasedAfterThreeUnusedMinutesHoweverLateItIsLearnt() {
        watchSilence(7);
        assertThat(statesOf(40)).isEqualTo(".......");
        river.hear(heard(0, 40, keeping(7)));
        assertThat(statesOf(40)).isEqualTo("daaa...");
        assertThat(results(SlotMinute.class).get(1).map().owners())
                .containsExactly(new SlotMap.Owner(new Mmsi(SHIP), List.of(40)));
    }

    @Test
    void announcementEndsWithItsTimeOutOrTheStationsNextWord() {
        watchSilence(5);
        river.hear(
                heard(0, 40, keeping(2)),
                heard(0, 50, keeping(7)),
                heard(1, 50, report(SHIP, new CommunicationState.Sotdma(0, 0, 2260))));
        assertThat(List.of(statesOf(40), statesOf(50), statesOf(60))).containsExactly("daa..", "dd...", "..a..");
    }

    @Test
    void itdmaAnnouncesItsNextBurstAndKeepsItsSlotOnce() {
        watchSilence(3);
        river.hear(heard(0, 40, report(SHIP, new CommunicationState.Itdma(0, 100, 1, true))));
        assertThat(List.of(statesOf(40), statesOf(140), statesOf(141), statesOf(142)))
                .containsExactly("da.", "a..", "a..", "...");
    }

    @Test
    void oneConstantStateIsNotBelieved() {
        watchSilence(2);
        IntStream.range(0, 5)
                .forEach(ship ->
                        river.hear(heard(0, ship, report("24400000" + ship, CommunicationState.of(59916, false)))));
        assertThat(statesOf(0)).isEqualTo("d.");
    }

    @Test
    void reservationCountsFromItsOwnSlotAndOnlyWithTheStationsReport() {
        Reservations.BlockFields block = Reservations.BLOCKS.get(0);
        watchSilence(4);
        river.hear(heard(
                0,
                100,
                new MessageBuilder(20, Reservations.LAYOUT, new Mmsi(BASE))
                        .put(block.offset(), 1000)
                        .put(block.slots(), 2)
                        .put(block.timeoutMin(), 2)
                        .put(block.increment(), 750)
                        .build()));
        assertThat(statesOf(1100)).isEqualTo("....");
        river.hear(
                heard(0, 10, new MessageBuilder(4, BaseStationReport.LAYOUT, new Mmsi(BASE)).build()),
                heard(1, 1100, keeping(0)));
        assertThat(List.of(statesOf(1100), statesOf(1851), statesOf(350), statesOf(1102)))
                .containsExactly("rd..", "rr..", ".rr.", "....");
    }
}
