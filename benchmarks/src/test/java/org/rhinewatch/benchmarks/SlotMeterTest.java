package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.agent.receiver.Tuning;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Occupancy;
import org.rhinewatch.core.nmea.Stamp;
import org.rhinewatch.simulator.signal.Airwaves;
import org.rhinewatch.simulator.signal.DataEmission;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.GmskKeyer;
import org.rhinewatch.simulator.signal.Waveform;

/** A recording starts with slot 2100, four seconds before a minute ends. */
class SlotMeterTest {
    private static final int RATE_HZ = 48_000;
    private static final int FIRST_SLOT = 2_100;
    private static final int SLOTS = 300;
    private static final Instant START = Instant.parse("2026-05-01T08:00:56Z");
    private static final Tuning IQ = new Tuning.Iq(Channel.AIS1.frequencyHz() + 5_000, List.of(Channel.AIS1));

    private final SplittableRandom random = new SplittableRandom(3);
    private final Airwaves air = new Airwaves(Channel.AIS1.frequencyHz() + 5_000, RATE_HZ, Capture.NOISE_DBFS, 3);

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9})
    void eachSlotIsDecodedGarbledOrSilent(double load) {
        String truth = fill(air, load, 0.2, 0);

        Capture capture = heard(new Stamp(START, 0, false));

        assertThat(letters(capture)).isEqualTo(truth);
        assertThat(capture.bodies(Occupancy.class))
                .extracting(Occupancy::firstSlot)
                .containsExactly(FIRST_SLOT, 0);
        assertThat(capture.bodies(Occupancy.class)).allSatisfy(minute -> {
            assertThat(minute.observedS()).isEqualTo(4);
            assertThat(minute.busyS() * Slots.PER_SECOND)
                    .isCloseTo(minute.slots().replace(".", "").length(), within(0.1));
            assertThat(minute.noiseDbfs()).isCloseTo(Capture.NOISE_DBFS, within(0.7));
        });
    }

    @ParameterizedTest
    @CsvSource({"9, 0.2", "13, 0.2", "-13, 0.2", "13, 1"})
    void loadIsRightWhereTheClockMissesTheSlots(int errorMs, double garbled) {
        String truth = fill(air, 0.4, garbled, 0);

        Capture capture = heard(new Stamp(START.plusMillis(errorMs), 0, true));

        assertThat(used(letters(capture))).isCloseTo(used(truth), within(1));
        assertThat(capture.bodies(Ais.class))
                .allSatisfy(ais -> assertThat(ais.slot()).isNull());
    }

    @Test
    void stationsNumberTheSlotsOfASiteWhoseClockIsRough() {
        fill(air, 0.4, 0, 0);

        Capture capture = heard(new Stamp(START.plusMillis(65), 70, false));

        List<Ais> reports = capture.bodies(Ais.class);
        assertThat(reports.subList(3, reports.size())).isNotEmpty().allSatisfy(ais -> {
            assertThat(ais.slot()).isEqualTo(ais.message().bits().unsigned(154, 14));
            assertThat(ais.slotOffsetMs()).isNull();
        });
        assertThat(capture.bodies(Occupancy.class).get(0).firstSlot()).isEqualTo(FIRST_SLOT);
    }

    @Test
    void goodClockShowsHowLateAStationIs() {
        fill(air, 0.2, 0, 0.004);

        assertThat(heard(new Stamp(START, 0, false)).bodies(Ais.class))
                .isNotEmpty()
                .allSatisfy(ais -> {
                    assertThat(ais.slot()).isEqualTo(ais.message().bits().unsigned(154, 14));
                    assertThat(ais.slotOffsetMs()).isCloseTo(4, within(0.1));
                });
    }

    @Test
    void lostSamplesAreUnobserved() {
        String truth = fill(air, 0.5, 0.2, 0);
        Capture capture = new Capture(IQ, RATE_HZ, new Stamp(START, 0, false)).hear(air, 2);

        air.render(new float[8 * RATE_HZ], 4 * RATE_HZ);
        capture.receiver().lose(4 * RATE_HZ);
        capture.hear(air, 8).finish();

        assertThat(capture.bodies(Occupancy.class))
                .extracting(Occupancy::observedS)
                .containsExactly(2.0, 2.0);
        assertThat(capture.bodies(Occupancy.class))
                .extracting(Occupancy::firstSlot)
                .containsExactly(FIRST_SLOT, 75);
        assertThat(letters(capture)).isEqualTo(truth.substring(0, 75) + truth.substring(225));
    }

    @Test
    void quietedHissShowsAGarbledSlotInAudio() {
        Airwaves centred = new Airwaves(Channel.AIS1.frequencyHz(), RATE_HZ, Capture.NOISE_DBFS, 3);
        String truth = fill(centred, 0.5, 0.2, 0);

        Capture capture = new Capture(new Tuning.Audio(Channel.AIS1), RATE_HZ, new Stamp(START, 0, false))
                .hear(new Discriminator(RATE_HZ).listen(centred, SLOTS / Slots.PER_SECOND))
                .finish();

        assertThat(letters(capture)).isEqualTo(truth);
    }

    /** Gives the slots' letters. A burst is garbled by a dropout in its middle. */
    private String fill(Airwaves band, double load, double garbled, double lateS) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < SLOTS; i++) {
            char letter = random.nextDouble() > load ? '.' : random.nextDouble() < garbled ? 'g' : 'd';
            Waveform burst = GmskKeyer.STANDARD.send(AisMessages.positionInSlot(Slots.number(FIRST_SLOT + i), random));
            if (letter != '.') {
                band.add(new DataEmission(
                        i / Slots.PER_SECOND + lateS,
                        Channel.AIS1.frequencyHz(),
                        random.nextDouble(14, 45),
                        letter == 'g' ? burst.faded(Fading.gap(0.01, 0.005, 0.0005)) : burst));
            }
            letters.append(letter);
        }
        return letters.toString();
    }

    private Capture heard(Stamp start) {
        return new Capture(IQ, RATE_HZ, start)
                .hear(air, SLOTS / Slots.PER_SECOND)
                .finish();
    }

    private static String letters(Capture capture) {
        return capture.bodies(Occupancy.class).stream().map(Occupancy::slots).collect(Collectors.joining());
    }

    private static int used(String letters) {
        return letters.replace(".", "").length();
    }
}
