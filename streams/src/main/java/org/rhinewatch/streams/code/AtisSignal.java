package org.rhinewatch.streams.code;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Terms;
import org.rhinewatch.streams.judging.Docket;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.judging.Trace;

/** A radio whose ATIS bursts keep being out of tolerance (CCIR Report 1159, Annex §2.5 and §3). */
final class AtisSignal {
    private static final double LOW_HZ = 1300;
    private static final double HIGH_HZ = 2100;
    private static final double BAUD = 1200;
    /** Index and level come without an uncertainty of their own, and are believed from here on. */
    private static final double CLEAR_EB_N0_DB = 20;
    /** Ten per cent are allowed, and as much again for the measurement. */
    private static final double INDEX_TOLERANCE = 0.2;

    private static final Duration LATELY_EACH_WAY = Duration.ofHours(12);

    private enum Fault {
        TONES("tones-more-than-tolerance-off-1300"),
        RATE("rate-that-is-not-1200-bd"),
        INDEX("modulation-index-near-neither-1-nor-2"),
        POWER("drop-in-power-during-burst");

        private final String words;

        Fault(String words) {
            this.words = words;
        }
    }

    private AtisSignal() {}

    static void judge(AtisCode code, Period day, List<Occasion> occasions, Docket docket) {
        for (Fault fault : Fault.values()) {
            List<Occasion> measured = new ArrayList<>();
            List<Occasion> faulty = new ArrayList<>();
            for (Occasion occasion : occasions) {
                Terms terms = docket.terms(Rule.ATIS_SIGNAL, occasion.traces());
                List<Boolean> answers = qualities(occasion)
                        .flatMap(quality -> shows(fault, quality, terms).stream())
                        .toList();
                if (!answers.isEmpty()) {
                    measured.add(occasion);
                }
                // One site that found it sound clears it: the fault was then the other's path or receiver.
                if (!answers.isEmpty()
                        && !answers.contains(false)
                        && !terms.sites().isEmpty()) {
                    faulty.add(occasion);
                }
            }
            List<Occasion> today = faulty.stream()
                    .filter(occasion -> day.contains(occasion.time()))
                    .toList();
            if (today.isEmpty()) {
                continue;
            }
            Predicate<Occasion> lately =
                    occasion -> occasion.time().isAfter(today.get(0).time().minus(LATELY_EACH_WAY))
                            && occasion.time()
                                    .isBefore(today.get(today.size() - 1).time().plus(LATELY_EACH_WAY));
            List<Trace> traces = Occasion.tracesOf(today);
            Terms terms = docket.terms(Rule.ATIS_SIGNAL, traces);
            if (terms.keeps(
                    faulty.stream().filter(lately).count(),
                    measured.stream().filter(lately).count())) {
                boolean doubtful = terms.sites().size() == 1
                        && (fault == Fault.TONES || fault == Fault.RATE)
                        && today.stream().flatMap(AtisSignal::qualities).anyMatch(AtisSignal::mayBeTheSoundCard);
                Message what = Message.of("radio-with-atis-code-keeps-sending-it-with", code, Message.of(fault.words));
                docket.draft(terms, code, traces)
                        .withCode(code)
                        .times(today.size())
                        .raise(
                                doubtful ? Finding.Kind.POSSIBLE : Finding.Kind.VIOLATION,
                                fault.name().toLowerCase(Locale.ROOT),
                                doubtful ? what.within("unless-site-sound-card-runs-at-wrong-rate") : what);
            } else {
                docket.silent(Rule.ATIS_SIGNAL, "most-of-its-bursts-were-sound");
            }
        }
    }

    private static Stream<BurstQuality> qualities(Occasion occasion) {
        return occasion.hearings().stream().map(CodeEvent.Heard::quality).filter(Objects::nonNull);
    }

    /** Empty where it was not measured. */
    private static Optional<Boolean> shows(Fault fault, BurstQuality burst, Terms terms) {
        double clock = terms.get(Settings.RECEIVER_CLOCK_PPM) / 1e6;
        double toleranceHz = terms.get(Settings.TONE_TOLERANCE_HZ);
        Optional<Double> index = Optional.ofNullable(burst.modulationIndex())
                .filter(any -> Objects.requireNonNullElse(burst.ebN0Db(), 0.0) >= CLEAR_EB_N0_DB);
        return switch (fault) {
            case TONES ->
                isOff(burst.lowToneHz(), LOW_HZ, burst.toneUncertaintyHz(), toleranceHz + clock * LOW_HZ)
                        .flatMap(low -> isOff(
                                        burst.highToneHz(),
                                        HIGH_HZ,
                                        burst.toneUncertaintyHz(),
                                        toleranceHz + clock * HIGH_HZ)
                                .map(high -> low || high));
            case RATE -> isOff(burst.baud(), BAUD, burst.baudUncertainty(), clock * BAUD);
            case INDEX ->
                index.map(value -> Math.abs(value - 1) > INDEX_TOLERANCE && Math.abs(value / 2 - 1) > INDEX_TOLERANCE);
            // Only IQ, which gives the index, shows the carrier's power.
            case POWER -> index.map(any -> burst.levelDropDb()).map(dropDb -> dropDb > terms.get(Settings.MAX_DROP_DB));
        };
    }

    private static Optional<Boolean> isOff(
            @Nullable Double value, double nominal, @Nullable Double uncertainty, double tolerance) {
        return value == null || uncertainty == null
                ? Optional.empty()
                : Optional.of(Math.abs(value - nominal) > tolerance + uncertainty);
    }

    /** A wrong sample rate moves tones and rate by one and the same share. */
    private static boolean mayBeTheSoundCard(BurstQuality burst) {
        Double high = burst.highToneHz();
        Double baud = burst.baud();
        if (burst.modulationIndex() != null || high == null || baud == null) {
            return false;
        }
        double doubt = Objects.requireNonNullElse(burst.toneUncertaintyHz(), 0.0) / HIGH_HZ
                + Objects.requireNonNullElse(burst.baudUncertainty(), 0.0) / BAUD;
        return Math.abs(high / HIGH_HZ - baud / BAUD) <= doubt + 0.001;
    }
}
