package org.rhinewatch.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.benchmarks.Scene.CODE;
import static org.rhinewatch.benchmarks.Scene.only;
import static org.rhinewatch.benchmarks.Scene.silence;
import static org.rhinewatch.benchmarks.Scene.speech;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhinewatch.benchmarks.lawful.Trouble;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.signal.Fading;

/** What a receiver swears to where it cannot have seen a ship's end, or where there was no ship. */
class ProofTest {
    private static List<Transmission> namelessSpeech(Trouble trouble, long seed) {
        return trouble.heardAt(new SiteId("site"), Instant.EPOCH, seed).stream()
                .filter(frame -> frame.body() instanceof Transmission)
                .map(frame -> (Transmission) frame.body())
                .filter(heard -> heard.content() == Transmission.Content.VOICE
                        && heard.atis().isEmpty())
                .toList();
    }

    private static List<Transmission> namelessSpeech(Trouble trouble) {
        return LongStream.range(0, 8)
                .boxed()
                .flatMap(seed -> namelessSpeech(trouble, seed).stream())
                .toList();
    }

    /** In these two the ship fades just then, so the rise does not start from level ground. */
    @ParameterizedTest
    @ValueSource(longs = {2027L << 32 | 3047, 2027L << 32 | 7757})
    void carrierThatKeysOverAFadingShipDoesNotEndHerSpeech(long seed) {
        assertThat(namelessSpeech(Trouble.KEYED_OVER, seed))
                .singleElement()
                .matches(heard -> !heard.proof().switchedOff());
    }

    @Test
    void carrierThatComesWhileAShipIsInAShadowDoesNotEndHerSpeech() {
        Transmission heard = only(new Scene()
                .with(0.5, 0, 20, speech(2).atis(CODE), Fading.gap(1.7, 2, 0.6))
                .with(2.4, 300, 20, silence(1))
                .heardFor(4.5));

        assertThat(heard.content()).isEqualTo(Transmission.Content.VOICE);
        assertThat(heard.proof().switchedOff()).isFalse();
    }

    /** One of her own frequency, one of her own level, and one whose clicks sound like syllables. */
    @ParameterizedTest
    @ValueSource(longs = {7L << 32 | 2029, 6L << 32 | 1178, 6L << 32 | 1227})
    void carrierThatTakesOverInAPauseDoesNotEndHerSpeech(long seed) {
        assertThat(namelessSpeech(Trouble.KEYED_IN_A_SHADOW, seed))
                .singleElement()
                .matches(heard -> !heard.proof().switchedOff());
    }

    @Test
    void offenderWhoSpeaksOnAfterADropoutIsProven() {
        Transmission heard = only(new Scene()
                .with(0.5, 0, 20, speech(3), Fading.gap(1, 0.1, 0.002))
                .heardFor(4.5));

        assertThat(heard.hasWholeProof()).isTrue();
    }

    @Test
    void carrierThatEndsAtACutInTheRecordingDidNotSwitchOff() {
        assertThat(namelessSpeech(Trouble.CUT_RECORDING))
                .hasSizeGreaterThan(3)
                .noneMatch(heard -> heard.proof().switchedOff());
    }

    @Test
    void speechAtTwiceARadiosDeviationIsNoStation() {
        assertThat(namelessSpeech(Trouble.MIXING_ALL_OUTSIDE))
                .hasSizeGreaterThan(3)
                .noneMatch(heard -> heard.proof().station());
    }

    @Test
    void offenderAt18DecibelsIsProven() {
        assertThat(namelessSpeech(Trouble.OFFENDER)).hasSize(8).allMatch(Transmission::hasWholeProof);
    }
}
