package org.rhinewatch.simulator.day;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.river.OpenSea;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.simulator.signal.Fading;
import org.rhinewatch.simulator.signal.Modulation;

/**
 * One press of a talk switch, as it really was.
 *
 * @param contentS until its last ATIS burst, if the radio sends any
 * @param vessel null for a lock, and for a ship at sea
 * @param seed chooses the words, and whether a bridge comes between
 */
record Over(
        double startS,
        double contentS,
        Channel channel,
        Content content,
        @Nullable Vessel vessel,
        Position place,
        Radio radio,
        long seed) {
    static final double BURST_S = 0.283;

    private static final double REPEAT_S = 290;
    private static final double BREATH_S = 0.1;
    private static final double SINKING_S = 0.3;
    private static final int ONE_UNDER_A_BRIDGE_IN = 40;

    enum Content {
        SPEECH,

        /** From a radio that sends its code only when the switch is released, however long that takes. */
        SPEECH_WITHOUT_REPEATS,
        CARRIER,
        ROUTINE_CALL,
        DISTRESS_ALERT;

        boolean isSpeech() {
            return this == SPEECH || this == SPEECH_WITHOUT_REPEATS;
        }

        boolean isCall() {
            return this == ROUTINE_CALL || this == DISTRESS_ALERT;
        }
    }

    double endS() {
        return startS + contentS + (radio.code() == null ? 0 : BURST_S);
    }

    boolean isFromTheShore() {
        return vessel == null && !OpenSea.contains(place);
    }

    Spell spell() {
        return new Spell(startS, endS());
    }

    /** When its ATIS bursts begin. */
    List<Double> burstsS() {
        List<Double> starts = new ArrayList<>();
        if (radio.code() != null) {
            for (double afterS = REPEAT_S;
                    content != Content.SPEECH_WITHOUT_REPEATS && afterS < contentS;
                    afterS += REPEAT_S) {
                starts.add(startS + afterS);
            }
            starts.add(startS + contentS);
        }
        return starts;
    }

    /** When a bridge has swallowed it for every site; else its end. */
    double goneS() {
        SplittableRandom random = new SplittableRandom(seed);
        return vessel != null && contentS < 30 && random.nextInt(ONE_UNDER_A_BRIDGE_IN) == 0
                ? startS + contentS * random.nextDouble(0.6, 1)
                : endS();
    }

    /** The factor on its amplitude that is the same everywhere, by the seconds since its start. */
    DoubleUnaryOperator envelope() {
        double goneS = goneS();
        DoubleUnaryOperator bridge =
                goneS < endS() ? Fading.gap(goneS - startS, contentS + 1, SINKING_S) : seconds -> 1;
        double sagged = Math.pow(10, -radio.sagDb() / 20);
        return seconds -> bridge.applyAsDouble(seconds) * (seconds > contentS + BURST_S / 2 ? sagged : 1);
    }

    /** Of speech alone. */
    Modulation modulation() {
        Modulation speech = new Modulation()
                .silence(BREATH_S)
                .speech(contentS - 2 * BREATH_S, seed)
                .silence(BREATH_S);
        return radio.code() == null ? speech : speech.atis(radio.code(), radio.keyer());
    }
}
