package org.rhinewatch.agent.transmission;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rhinewatch.agent.fsk.Burst;
import org.rhinewatch.agent.voice.Passage;
import org.rhinewatch.agent.voice.Passage.Kind;
import org.rhinewatch.core.frame.Transmission.Content;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;

/** What was heard in one transmission. Its verdicts accuse people, so each needs evidence and doubt gives unknown. */
final class Contents {
    /** One clear vowel. A long transmission needs more, as chance has had more time. */
    private static final double LEAST_SPEECH_S = 0.08;

    private static final double SPEECH_SHARE = 0.01;
    private static final double ENOUGH_SPEECH_S = 2;

    /** Beside DSC, whose garbled remains can sound like anything. */
    private static final double LEAST_SPEECH_BESIDE_DSC_S = 0.4;

    private static final double SYLLABLE_WEIGHT = 0.6;

    /** From a radio, so much swelling sound on so strong a carrier is not the noise of fades. */
    private static final double LEAST_SWELL_S = 0.5;

    private static final double STRONG_CN_DB = 10;
    private static final double STRAY_SOUND_S = 0.09;
    private static final double LEAST_MODEM_S = 0.12;
    private static final double SILENT_SHARE = 0.75;
    private static final double BURST_MARGIN_S = 0.03;

    /** A passage is never older than this when it is counted, so older bursts cannot cover it. */
    private static final int BURSTS_KEPT = 8;

    private final Set<AtisCode> codes = new LinkedHashSet<>();
    private final Deque<Burst> latestBursts = new ArrayDeque<>();
    private final double[] secondsByKind = new double[Kind.values().length];
    private boolean dscSeen;
    private boolean surelyDsc;
    private boolean unreadAtisSeen;
    private double unexplainedModemEndS = Double.NEGATIVE_INFINITY;

    void add(Burst burst) {
        burst.atisCode().ifPresent(codes::add);
        dscSeen |= burst.signal() != Undecoded.Signal.ATIS;
        surelyDsc |= burst.signal() == Undecoded.Signal.DSC;
        unreadAtisSeen |= !burst.isRead() && burst.signal() != Undecoded.Signal.DSC;
        latestBursts.add(burst);
        if (latestBursts.size() > BURSTS_KEPT) {
            latestBursts.removeFirst();
        }
    }

    /** Counts what no burst explains. */
    void add(Passage passage) {
        double seconds = passage.endS() - passage.startS();
        for (Burst burst : latestBursts) {
            seconds -= Math.max(
                    0,
                    Math.min(passage.endS(), burst.endS() + BURST_MARGIN_S)
                            - Math.max(passage.startS(), burst.startS() - BURST_MARGIN_S));
        }

        if (seconds > 0) {
            secondsByKind[slot(passage.kind())] += seconds;
            unexplainedModemEndS =
                    passage.kind() == Kind.MODEM && seconds >= LEAST_MODEM_S ? passage.endS() : unexplainedModemEndS;
        }
    }

    List<AtisCode> codes() {
        return List.copyOf(codes);
    }

    Content content(double lengthS, Span.Verdict verdict) {
        double needed = Math.min(
                ENOUGH_SPEECH_S,
                (surelyDsc || isMostlyModem() ? LEAST_SPEECH_BESIDE_DSC_S : LEAST_SPEECH_S) + SPEECH_SHARE * lengthS);
        // Whoever signed off with ATIS is no worse off for having spoken, so there weaker evidence will do.
        boolean signedOff = !codes.isEmpty() && !dscSeen;
        boolean strong = verdict.endCnDb() != null
                && verdict.endCnDb() >= STRONG_CN_DB
                && !dscSeen
                && seconds(Kind.SWELL) > LEAST_SWELL_S;
        double syllablesS = seconds(Kind.SYLLABLE) + (signedOff || strong ? seconds(Kind.SWELL) : 0);
        if (Math.max(seconds(Kind.VOWEL), SYLLABLE_WEIGHT * syllablesS) >= needed
                && (signedOff || !verdict.monotonous())) {
            return Content.VOICE;
        }
        double soundS = seconds(Kind.VOWEL) + seconds(Kind.SYLLABLE) + seconds(Kind.STEADY_SOUND);
        boolean nothingElse = soundS < STRAY_SOUND_S + SPEECH_SHARE * lengthS;
        if (!latestBursts.isEmpty()) {
            return nothingElse || surelyDsc ? Content.DATA : Content.UNKNOWN;
        }
        boolean silent = verdict.bareCarrier() || seconds(Kind.SILENCE) > SILENT_SHARE * lengthS;
        return silent && nothingElse && seconds(Kind.MODEM) == 0 ? Content.CARRIER : Content.UNKNOWN;
    }

    /** Whether it was modulated in any way that could be told. */
    boolean hasSound() {
        return !latestBursts.isEmpty()
                || Stream.of(Kind.VOWEL, Kind.SYLLABLE, Kind.STEADY_SOUND, Kind.MODEM)
                        .anyMatch(kind -> seconds(kind) > 0);
    }

    boolean hasSpeechOrBurst() {
        return !latestBursts.isEmpty() || seconds(Kind.SYLLABLE) >= ENOUGH_SPEECH_S;
    }

    boolean dscSeen() {
        return dscSeen;
    }

    /** Also modem tones near the end whose phasing was lost. */
    boolean unreadableAtis(double endS) {
        return unreadAtisSeen || (codes.isEmpty() && !dscSeen && unexplainedModemEndS > endS - 0.5);
    }

    private boolean isMostlyModem() {
        return latestBursts.isEmpty()
                && seconds(Kind.MODEM) > Math.max(LEAST_MODEM_S, seconds(Kind.VOWEL) + seconds(Kind.SYLLABLE));
    }

    private double seconds(Kind kind) {
        return secondsByKind[slot(kind)];
    }

    @SuppressWarnings("EnumOrdinal") // Only an index into an array that lives no longer than the enum.
    private static int slot(Kind kind) {
        return kind.ordinal();
    }
}
