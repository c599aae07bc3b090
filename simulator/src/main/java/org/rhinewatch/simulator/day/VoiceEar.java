package org.rhinewatch.simulator.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.BurstQuality;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Proof;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;
import org.rhinewatch.core.frame.TransmissionProgress;
import org.rhinewatch.core.frame.Undecoded;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.simulator.acs.VhfCalls;
import org.rhinewatch.simulator.signal.Keyer;

/** A site's voice receiver without its samples: the frames that it would make, by its measured sensitivity. */
record VoiceEar(Post post, Air air, SplittableRandom random, BiConsumer<Reception, Body> frames) {
    /** Eb/N0 less this is carrier to noise in 25 kHz. */
    private static final double BIT_GAIN_DB = 13.2;

    private static final double DISTORTION = 0.0015;
    private static final double READ_DB = -7;
    private static final double NOTICED_DB = -10;

    /** FM gives the stronger of two stations once it is this much stronger. */
    private static final double CAPTURE_DB = 2;

    private static final double SPEECH_DB = -2;

    /** Under this a carrier's edge and frequency cannot be told. */
    private static final double CLEAR_DB = 5;

    /** Two stations within this beat; a weaker one shows only where it is alone. */
    private static final double BEATING_DB = 10;

    private static final double LEAKAGE_DB = 52;
    private static final double PROGRESS_S = 30;
    private static final double UNSTEADY_DB = 4;
    private static final double HIDING_S = 0.1;
    private static final Channel BESIDE_70 = Channel.of("10");
    private static final Mmsi AT_SEA = new Mmsi("245998500");

    void hear(List<Arrival> crowd) {
        Arrival loudest = Collections.max(crowd, Comparator.comparingDouble(Arrival::cnDb));
        Arrival last = Collections.max(
                crowd, Comparator.comparingDouble(arrival -> arrival.over().goneS()));
        Over first = crowd.get(0).over();
        double startS = first.startS() + 0.005 * random.nextGaussian();
        boolean muted = !post.hasDongles() && last.over().radio().code() != null;
        double endS = Math.min(last.over().goneS(), last.over().endS() - (muted ? Over.BURST_S : 0))
                + 0.005 * random.nextGaussian();
        Bursts bursts = post.hasDongles() ? bursts(crowd) : new Bursts(List.of(), false, false);
        double cnDb = Arrival.decibels(crowd.stream()
                .mapToDouble(arrival -> arrival.power(startS, endS))
                .sum());
        Reception reception = measured(loudest, startS, cnDb);
        Transmission.Content content = loudest.over().content().isCall()
                ? Transmission.Content.DATA
                : loudest.cnDb() < SPEECH_DB
                        ? Transmission.Content.UNKNOWN
                        : loudest.over().content().isSpeech()
                                ? Transmission.Content.VOICE
                                : bursts.codes.isEmpty() ? Transmission.Content.CARRIER : Transmission.Content.DATA;
        for (double afterS = PROGRESS_S; afterS < endS - startS; afterS += PROGRESS_S) {
            frames.accept(
                    reception,
                    new TransmissionProgress(reception.time().plusSeconds((long) afterS), content, List.of()));
        }
        double endCnDb = last.endCnDb();
        boolean clipped = cnDb + air.noiseDbfs(post, first.channel(), startS) > -1;
        boolean faded = endCnDb < CLEAR_DB || last.over().goneS() < last.over().endS();
        Transmission carrier = new Transmission(
                reception.time().plusNanos(1_000 * Math.round(1e6 * (endS - startS))),
                content,
                bursts.codes,
                post.hasDongles() ? Transmission.Input.IQ : Transmission.Input.AUDIO,
                Air.tenths(endCnDb),
                faded,
                bursts.codes.size() > 1
                        || crowd.stream().anyMatch(other -> !other.equals(loudest) && shows(other, loudest)),
                false,
                false,
                clipped ? 0.05 : 0,
                0,
                bursts.call,
                bursts.unreadable,
                false,
                false,
                post.hasDongles() ? proof(last, faded) : null,
                null);
        frames.accept(reception, carrier);
        if (post.hasDongles() && first.channel().equals(BESIDE_70) && cnDb > LEAKAGE_DB) {
            leak(startS, cnDb - LEAKAGE_DB, carrier);
        }
    }

    /** The real receiver also wants a level that is steady at the very end, and no deep fade where the burst would be. */
    private static Proof proof(Arrival last, boolean faded) {
        double endS = last.over().goneS();
        boolean steady =
                Math.abs(last.cnDb(endS - 0.055, endS - 0.045) - last.cnDb(endS - 0.015, endS - 0.005)) < UNSTEADY_DB;
        List<Double> burstsS = last.over().burstsS();
        double clearS = 0;
        double longestClearS = 0;
        int hiddenAtEnd = 0;
        for (double atS = last.over().startS(); atS + HIDING_S < endS; atS += HIDING_S) {
            boolean hidden = last.cnDb(atS, atS + HIDING_S) < 0;
            double fromS = atS;
            clearS = hidden || burstsS.stream().anyMatch(burstS -> burstS >= fromS && burstS < fromS + HIDING_S)
                    ? 0
                    : clearS + HIDING_S;
            longestClearS = Math.max(longestClearS, clearS);
            hiddenAtEnd += hidden && atS > endS - 0.5 ? 1 : 0;
        }
        return new Proof(!faded && steady && hiddenAtEnd == 0, last.cnDb() > CLEAR_DB, true, Air.tenths(longestClearS));
    }

    private record Bursts(List<AtisCode> codes, boolean call, boolean unreadable) {}

    private Bursts bursts(List<Arrival> crowd) {
        List<AtisCode> codes = new ArrayList<>();
        boolean call = false;
        boolean unreadable = false;
        for (Arrival arrival : crowd) {
            Over over = arrival.over();
            if (over.content().isCall()) {
                call = true;
                frames.accept(
                        measured(arrival, over.startS(), arrival.cnDb()),
                        marginDb(arrival, crowd, over.startS()) > 0
                                ? callOf(over)
                                : new Undecoded(Undecoded.Signal.DSC, null));
            }
            for (double atS : over.burstsS()) {
                double marginDb = marginDb(arrival, crowd, atS);
                double cnDb = arrival.cnDb(atS, atS + Over.BURST_S);
                if (marginDb > 0) {
                    AtisCode code = requireNonNull(over.radio().code());
                    codes.add(code);
                    frames.accept(measured(arrival, atS, cnDb), new Atis(code, quality(arrival, crowd, atS)));
                } else if (marginDb > NOTICED_DB - READ_DB) {
                    unreadable = true;
                    frames.accept(measured(arrival, atS, cnDb), new Undecoded(Undecoded.Signal.ATIS, null));
                }
            }
        }
        return new Bursts(codes.stream().distinct().toList(), call, unreadable);
    }

    /** How far a burst is over what reading it takes. */
    private double marginDb(Arrival arrival, List<Arrival> crowd, double atS) {
        double cnDb = arrival.cnDb(atS, atS + Over.BURST_S);
        return Math.min(cnDb - READ_DB, cnDb - Arrival.decibels(rivals(arrival, crowd, atS)) - CAPTURE_DB)
                + random.nextGaussian();
    }

    private static double rivals(Arrival arrival, List<Arrival> crowd, double atS) {
        return crowd.stream()
                .filter(other -> !other.equals(arrival))
                .mapToDouble(other -> other.power(atS, atS + Over.BURST_S))
                .sum();
    }

    private static boolean shows(Arrival weaker, Arrival loudest) {
        Spell covered = loudest.over().spell().widened(0.1);
        return weaker.cnDb() > CLEAR_DB
                && (weaker.cnDb() > loudest.cnDb() - BEATING_DB
                        || !covered.contains(weaker.over().startS())
                        || !covered.contains(weaker.over().goneS()));
    }

    /** Each figure errs as much as the noise makes it, and states three standard errors. */
    private BurstQuality quality(Arrival arrival, List<Arrival> crowd, double atS) {
        Keyer keyer = arrival.over().radio().keyer();
        double cnDb = arrival.cnDb(atS, atS + Over.BURST_S) - Arrival.decibels(1 + rivals(arrival, crowd, atS));
        double ebN0Db = -Arrival.decibels(Math.pow(10, -(cnDb + BIT_GAIN_DB - 2) / 10) + DISTORTION);
        double toneErrorHz = 0.3 + 2 * Math.pow(10, -ebN0Db / 20);
        double baudError = 0.15 + 0.4 * Math.pow(10, -ebN0Db / 20);
        DoubleSummaryStatistics quarters = IntStream.range(0, 4)
                .mapToDouble(quarter ->
                        arrival.cnDb(atS + quarter * Over.BURST_S / 4, atS + (quarter + 1) * Over.BURST_S / 4))
                .summaryStatistics();
        return new BurstQuality(
                Air.tenths(ebN0Db),
                1.0,
                0,
                Air.tenths(keyer.lowToneHz() + toneErrorHz * random.nextGaussian()),
                Air.tenths(keyer.highToneHz() + toneErrorHz * random.nextGaussian()),
                Air.tenths(3 * toneErrorHz),
                Air.tenths(keyer.baud() + baudError * random.nextGaussian()),
                Air.tenths(3 * baudError),
                0.0,
                cnDb > 7 ? Air.tenths(10 * keyer.index() * (1 + 0.02 * random.nextGaussian())) / 10 : null,
                Air.tenths(quarters.getMax() - quarters.getMin()),
                null,
                null);
    }

    private Reception measured(Arrival arrival, double atS, double cnDb) {
        Channel channel = arrival.over().channel();
        Reception reception = air.reception(post, channel, atS);
        return post.hasDongles()
                ? reception.measured(
                        Air.tenths(cnDb),
                        Air.tenths(Math.min(0, cnDb + air.noiseDbfs(post, channel, atS))),
                        cnDb > CLEAR_DB ? Math.rint(arrival.offsetHz() + 8 * random.nextGaussian()) : null)
                : reception.measured(Air.tenths(Math.min(30, cnDb)), -20.0, null);
    }

    private void leak(double startS, double cnDb, Transmission of) {
        frames.accept(
                air.reception(post, Channel.DSC, startS)
                        .measured(Air.tenths(cnDb), Air.tenths(cnDb + air.noiseDbfs(post, Channel.DSC, startS)), null),
                new Transmission(
                        of.end(),
                        of.content(),
                        List.of(),
                        of.input(),
                        Air.tenths(cnDb),
                        false,
                        false,
                        false,
                        false,
                        of.clippedFraction(),
                        0,
                        false,
                        false,
                        true,
                        false,
                        new Proof(false, false, true, 0),
                        null));
    }

    private static Dsc callOf(Over over) {
        Mmsi caller = over.vessel() == null ? AT_SEA : over.vessel().mmsi();
        return new Dsc(
                over.content() == Over.Content.DISTRESS_ALERT
                        ? VhfCalls.distressAlert(caller, over.place(), Spell.instant(over.startS()))
                        : VhfCalls.routine(caller),
                null);
    }
}
