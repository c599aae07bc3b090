package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.result.AcsSessions;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.result.Link;
import org.rhinewatch.core.result.LoadMinute;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.topic.Topics;
import org.rhinewatch.testing.Calls;
import org.rhinewatch.testing.FrameText;

/** The same frames and reference data give the same results, whatever their order, delay or repetition. */
class OrderIndependenceTest {
    private static final List<String> SITES = List.of("kaub", "bingen", "basel");
    private static final List<String> CODES = List.of("9244041234", "9211020017");

    private record Outcome(
            List<Verdict> verdicts,
            List<Finding> findings,
            List<AcsSessions> sessions,
            List<Attribution> attributions,
            List<LoadMinute> load,
            Set<List<?>> links) {}

    @Property(tries = 10, shrinking = ShrinkingMode.OFF)
    void shuffledRepeatedAndDelayedFramesGiveTheSameResults(@ForAll long seed) {
        Random random = new Random(seed);
        List<Consumer<Pipeline>> events = story(random);
        List<Consumer<Pipeline>> disturbed = new ArrayList<>(events);
        events.stream().filter(event -> random.nextInt(3) == 0).forEach(disturbed::add);
        disturbed.addAll(Collections.nCopies(3, river -> river.waitFor(Duration.ofDays(2))));
        Collections.shuffle(disturbed, random);

        Outcome orderly = outcomeOf(events);
        assertThat(orderly.verdicts.stream().flatMap(verdict -> verdict.findings().stream()))
                .isNotEmpty();
        assertThat(outcomeOf(disturbed)).isEqualTo(orderly);
    }

    /** Crowded around the edge of a minute, so that hearings often join, split and cross it. */
    private static List<Consumer<Pipeline>> story(Random random) {
        List<Consumer<Pipeline>> events = new ArrayList<>();
        Stream.of(Pipeline.KAUB, Pipeline.BINGEN, Pipeline.BASEL)
                .forEach(site -> events.add(river -> river.declare(site)));
        events.add(river ->
                river.register(new RegisterRow("Listed", new CallSign("DB0017"), null, null, null, null, null)));
        List<FrameText> frames = new ArrayList<>(List.of(FrameText.speech("kaub", "13", 0, 2)));
        // What makes a site's audio a witness, and a call that excuses the ATIS after it.
        SITES.forEach(site -> frames.add(
                FrameText.speech(site, "10", -600, -598).withAtis(CODES.get(0)).with("input", "audio")));
        frames.add(FrameText.dsc("kaub", "70", 119));
        frames.add(FrameText.speech("kaub", "70", 120, 120.3)
                .with("content", "data")
                .withAtis(CODES.get(1)));
        for (int i = 0; i < 8; i++) {
            frames.addAll(transmission(random));
            String mmsi = "24400000" + random.nextInt(2);
            frames.add(FrameText.occupancy(
                    pick(random, SITES), "10", random.nextInt(30), 1 + random.nextInt(30), random.nextDouble()));
            frames.add(Pipeline.position(pick(random, SITES), random.nextInt(12), mmsi, 50 + random.nextDouble()));
            frames.add(Pipeline.voyageData(
                    pick(random, SITES), random.nextInt(200_000), mmsi, pick(random, List.of("PD1234", "DB0017"))));
        }
        for (int i = 0; i < 6; i++) {
            frames.add(Reporting.frame(
                            pick(random, SITES),
                            3500 + random.nextInt(200),
                            Reporting.voyage("244000001", pick(random, List.of("", "", "ANNA")), "PD1234"))
                    .with("repaired", random.nextBoolean()));
        }
        frames.addAll(lastingFaults(random));
        for (FrameText frame : frames) {
            String topic = pick(random, List.of(Topics.LIVE_FRAMES, Topics.BACKLOG_FRAMES));
            events.add(river -> river.hear(frame, topic));
        }
        return events;
    }

    /** Findings that several tasks feed: a distress, an ACS sequence, two ships with one MMSI and a long carrier. */
    private static List<FrameText> lastingFaults(Random random) {
        List<FrameText> frames = new ArrayList<>(List.of(
                Calls.alert("244000005", Calls.NIJMEGEN).onVhf(pick(random, SITES), 900 + random.nextInt(200)),
                Calls.relay("002442000", "244000005", Calls.NOWHERE)
                        .on(2187.5, pick(random, SITES), 900 + random.nextInt(200)),
                FrameText.speech("kaub", "8", 3400, 3750 + random.nextInt(60)),
                FrameText.atis("bingen", "8", 3400 + random.nextInt(400), CODES.get(0))));
        for (int i = 0; i < 3; i++) {
            frames.add(Calls.acs("244000006", "244000007", random.nextInt(3), Calls.simplex(8294))
                    .on(pick(random, List.of(8376.5, 12520.0)), pick(random, SITES), 57_590 + 9 * i));
        }
        for (int i = 0; i < 12; i++) {
            frames.add(Pipeline.position(
                    i % 2 == 0 ? "kaub" : "basel",
                    3400 + 40 * i + random.nextInt(30),
                    "244000000",
                    i % 2 == 0 ? 50.1 : 47.6));
        }
        return frames;
    }

    private static List<FrameText> transmission(Random random) {
        String channel = pick(random, List.of("10", "10", "70"));
        String code = pick(random, CODES);
        double endS = 60 + random.nextGaussian() * pick(random, List.of(0.1, 8.0));
        boolean mute = random.nextInt(3) == 0;
        double startS = endS - 1 - random.nextInt(4);
        List<FrameText> frames = new ArrayList<>();
        for (String site : SITES) {
            double errorS = random.nextGaussian() * 0.08;
            FrameText speech = FrameText.speech(site, channel, startS + errorS, endS + errorS)
                    .with("input", pick(random, List.of("iq", "audio", "audio")));
            switch (mute ? 0 : random.nextInt(8)) {
                case 0, 1, 2 -> frames.add(speech);
                case 3 -> frames.add(speech.withAtis(code));
                case 4 -> frames.add(FrameText.atis(site, channel, endS + errorS - 0.3 * random.nextInt(-1, 2), code));
                case 5 -> frames.add(FrameText.dsc(site, channel, startS - 1));
                default -> {}
            }
        }
        return frames;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Outcome outcomeOf(List<Consumer<Pipeline>> events) {
        try (Pipeline river = new Pipeline()) {
            events.forEach(event -> event.accept(river));

            return new Outcome(
                    river.standing(Verdict.class),
                    river.findings(),
                    river.standing(AcsSessions.class).stream()
                            .filter(day -> !day.sessions().isEmpty())
                            .toList(),
                    river.standing(Attribution.class),
                    river.standing(LoadMinute.class),
                    river.all(Link.class).stream()
                            .flatMap(OrderIndependenceTest::asStored)
                            .collect(Collectors.toSet()));
        }
    }

    /** Which site was the first to tell of a minute is not kept. */
    private static Stream<List<?>> asStored(Link link) {
        return Stream.of(
                Arrays.asList(
                        link.station(),
                        link.kind(),
                        link.value(),
                        link.basis(),
                        link.sentWith(),
                        link.timeGuessed(),
                        link.repaired(),
                        link.minute()),
                link.kind() == LinkKind.MMSI ? List.of(link.station(), link.site(), link.repaired()) : List.of());
    }
}
