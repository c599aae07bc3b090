package org.rhinewatch.simulator.acs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.core.channel.HfBand.MHZ_12;
import static org.rhinewatch.core.channel.HfBand.MHZ_16;
import static org.rhinewatch.core.channel.HfBand.MHZ_2;
import static org.rhinewatch.core.channel.HfBand.MHZ_4;
import static org.rhinewatch.core.channel.HfBand.MHZ_8;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

class AcsStationTest {
    private static final Instant NOON = Instant.parse("2026-05-01T12:00:00Z");
    private static final Mmsi SHIP = new Mmsi("245998100");
    private static final Mmsi ODD_SHIP = new Mmsi("245998111");
    private static final Position HERE = new Position(52, 3);
    private static final Position NEAR = new Position(52.2, 3);
    private static final Position FAR = new Position(41, -10);

    private final Ether ether = new Ether(NOON);
    private final List<Exchange> begun = new ArrayList<>();

    @Test
    void callerCountsDownAndLeavesOutABandWithoutAFreeFrequency() {
        station(SHIP, HERE, hertz -> hertz / 1_000_000 == 8).call(ODD_SHIP, Mode.J3E);

        List<Sent> sent = run(300);

        assertThat(sent).map(call -> call.band().mhz()).containsExactly(2, 4, 6, 12, 16);
        assertThat(sent).map(call -> call.message().callsLeft()).containsExactly(4, 3, 2, 1, 0);
        assertThat(sent.get(1).signal().symbols())
                .containsExactly(120, 24, 59, 98, 11, 10, 106, 24, 59, 98, 10, 0, 109, 123, 4, 14, 60, 4, 14, 60, 117);
        assertThat(sent.get(1).signal().end()).isEqualTo(sent.get(1).end());
    }

    @Test
    void scanningStationReadsEveryCallWhateverItsPlaceInTheRound() {
        List<Sent> read = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20; i++) {
            Scanner scanner = new Scanner(ether, NEAR, List.of(HfBand.values()), random, (sent, db) -> read.add(sent));
            ether.after(100L * i, scanner::start);
        }
        run(5);
        station(SHIP, HERE, hertz -> false).call(ODD_SHIP, Mode.J3E);

        run(100);

        assertThat(read).hasSize(20 * 6);
    }

    @Test
    void answerWaitsForTheCountdownThoughTheLastCallsAreNotHeard() {
        new AcsStation(
                        ether,
                        outfit(ODD_SHIP, NEAR, List.of(MHZ_2), hertz -> false),
                        new SplittableRandom(1),
                        begun::add)
                .switchOn();
        station(SHIP, HERE, hertz -> false).call(ODD_SHIP, Mode.J3E);

        List<Sent> sent = run(300);

        assertThat(sent).hasSize(7);
        assertThat(sent.get(6).time()).isAfter(sent.get(5).end());
        assertThat(sent.get(6).band()).isEqualTo(MHZ_2);
    }

    @Test
    void bandsOpenAndCloseWithTheHour() {
        assertThat(open(NOON)).contains(MHZ_12, MHZ_16).doesNotContain(MHZ_2, MHZ_4);
        assertThat(open(NOON.plus(Duration.ofHours(12)))).contains(MHZ_4, MHZ_8).doesNotContain(MHZ_12, MHZ_16);
    }

    @ParameterizedTest
    @CsvSource({"100, true", "200, false"})
    void callGoesOnHoldDuringAConversation(int busyS, boolean answered) {
        station(ODD_SHIP, NEAR, hertz -> false).occupy(1000L * busyS);
        station(SHIP, HERE, hertz -> false).call(ODD_SHIP, Mode.J3E);

        assertThat(run(400))
                .filteredOn(sent -> sent.message().answer())
                .hasSize(answered ? 1 : 0)
                .allMatch(answer -> answer.time().isAfter(NOON.plusSeconds(busyS)));
    }

    @Test
    void coastStationProposesOtherOddChannelsWhenTheShipCannotUseTheFirst() {
        Set<Long> firstChannels = Set.of(1_635_000L, 4_357_000L, 6_501_000L, 8_719_000L, 13_077_000L, 17_242_000L);
        station(ODD_SHIP, FAR, firstChannels::contains);
        station(Sea.COAST, HERE, hertz -> false).call(ODD_SHIP, Mode.J3E);

        List<AcsMessage> answers =
                run(400).stream().map(Sent::message).filter(AcsMessage::answer).toList();

        assertThat(begun).map(Exchange::secondProposal).containsExactly(false, true);
        assertThat(answers.get(0)).isEqualTo(begun.get(0).opening().refused(Refusal.CHANNEL, FAR));
        assertThat(answers.get(1).working().transmitHz() - 6000).isIn(firstChannels);
    }

    /** The kinds of station, the bands from the best on, what is occupied, and the answer's kHz or reason. */
    @ParameterizedTest
    @CsvSource({
        "ship,  ship,  8 12,   ,                   8294",
        "ship,  ship,  8 12,   8294,               8297",
        "ship,  ship,  8 12,   8294 8297,          108",
        "ship,  ship,  2 4,    2065,               4146",
        "ship,  ship,  2 4,    2065 4146,          4149",
        "ship,  ship,  2,      2065,               108",
        "coast, ship,  8 12 6, 8722,               12233",
        "coast, ship,  8 12 6, 8722 13080,         108",
        "ship,  coast, 8 12,   8198,               8728",
        "ship,  coast, 8 12,   8198 8204,          102",
        "ship,  coast, 2 4,    2063 2069,          4360"
    })
    void workingFrequencyFollowsTheReportsFlowCharts(
            String caller, String called, String bands, String occupiedKhz, int expected) {
        Mmsi to = called.equals("coast") ? Sea.COAST : SHIP;
        station(caller.equals("coast") ? Sea.COAST : new Mmsi("245998122"), HERE, hertz -> false)
                .call(to, Mode.J3E);
        List<Sent> calls = Arrays.stream(bands.split(" "))
                .flatMap(mhz ->
                        begun.get(0).calls().stream().filter(call -> call.band().mhz() == Integer.parseInt(mhz)))
                .toList();
        List<String> occupied = List.of(String.valueOf(occupiedKhz).split(" "));
        Outfit own = outfit(to, NEAR, List.of(), hertz -> occupied.contains(String.valueOf(hertz / 1000)));

        AcsMessage answer = new Response(own, calls).message();

        assertThat(
                        answer.isRefusal()
                                ? answer.secondTelecommand()
                                : answer.working().receiveHz() / 1000)
                .isEqualTo(expected);
    }

    @Test
    void missingModeIsRefusedWithoutAPosition() {
        station(ODD_SHIP, NEAR, hertz -> false);
        station(SHIP, HERE, hertz -> false).call(ODD_SHIP, Mode.DATA);

        assertThat(run(100).get(6).signal().symbols()).endsWith(104, 109, 126, 126, 126, 126, 126, 126, 122);
    }

    private static List<HfBand> open(Instant time) {
        return Arrays.stream(HfBand.values())
                .filter(band -> Propagation.snrDb(band, time, HERE, FAR) >= Propagation.READABLE_DB)
                .toList();
    }

    private List<Sent> run(int seconds) {
        return ether.runUntil(ether.now().plusSeconds(seconds));
    }

    private AcsStation station(Mmsi mmsi, Position place, LongPredicate occupied) {
        Outfit outfit = outfit(mmsi, place, List.of(HfBand.values()), occupied);
        return new AcsStation(ether, outfit, new SplittableRandom(1), begun::add).switchOn();
    }

    private static Outfit outfit(Mmsi mmsi, Position place, List<HfBand> bands, LongPredicate occupied) {
        return new Outfit(
                mmsi, place, bands, Set.of(Mode.J3E), hertz -> occupied.test(hertz) ? 20 : 0, Optional::empty);
    }
}
