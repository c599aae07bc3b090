package org.rhinewatch.agent.band;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.transmission.ChannelLog;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.OccupancyMeter;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.frame.Transmission;

/** One channel of the band: its gate, a demodulator while that is open, and its log. */
final class ChannelReceiver {
    /** Long enough to hear a weak burst to its end. */
    private static final double HANG_S = 0.06;

    /** A weak carrier takes the spectrum's whole memory to show, so demodulation starts that far back. */
    private static final int LOOK_BACK_TICKS = PolyphaseBank.TICKS_KEPT - 1;

    private static final int SHORT_LOOK_BACK_TICKS = 2;

    private static final double STRONGEST_KEPT_S = 2;

    private final Band band;
    private final boolean pulsed;
    private final double nominalHz;
    private final ClockedOutlet outlet;
    private final OccupancyMeter occupancy;
    private final ChannelHistory history = new ChannelHistory();
    private final ChannelGate gate;
    private final ChannelLog<CarrierSpan> log;
    private @Nullable Demodulator demodulator;
    private double originS;
    private long nextTick;
    private long lastOpenTick;
    private double strongest;
    private double strongestAtS;

    ChannelReceiver(Channel channel, double nominalHz, Band band, ClockedOutlet outlet, Examiner examiner) {
        this.band = band;
        this.nominalHz = nominalHz;
        this.outlet = outlet;
        pulsed = Channel.LONG_RANGE.contains(channel);
        gate = new ChannelGate(band, nominalHz);
        band.gates().add(gate);
        occupancy =
                new OccupancyMeter(channel, outlet, () -> OptionalDouble.of(noisePower()), CarrierSpan.WEAKEST_CN_DB);
        log = new ChannelLog<>(channel, Transmission.Input.IQ, outlet, occupancy, ended -> examiner.add(this, ended));
    }

    /** From the centre of the band. */
    double nominalHz() {
        return nominalHz;
    }

    ChannelHistory history() {
        return history;
    }

    /** The highest power of its latest carrier, or 0 if that had ended by then. */
    double strongestSince(double timeS) {
        return strongestAtS < timeS ? 0 : strongest;
    }

    void send(Reception reception, Transmission transmission) {
        outlet.emit(reception, transmission);
    }

    /** What seemed to be on the channel was made in the receiver. */
    void disown(double fromS, double toS) {
        occupancy.takeBack(fromS, toS);
    }

    /** In 25 kHz. */
    double noisePower() {
        return gate.noisePerHz() * Conditions.REFERENCE_HZ;
    }

    boolean isKeyed() {
        return demodulator != null && demodulator.isKeyed();
    }

    void begin(double startS) {
        originS = startS;
        nextTick = 0;
        log.begin(startS);
    }

    void accept(Tick tick) {
        boolean keyed = isKeyed();
        if (keyed) {
            strongest = Math.max(
                    strongestSince(startOf(tick.number) - STRONGEST_KEPT_S),
                    gate.tuned().sum(tick.power));
            strongestAtS = startOf(tick.number);
        }
        if (gate.look(keyed) || keyed) {
            lastOpenTick = tick.number;
            if (demodulator == null) {
                nextTick = Math.max(nextTick, tick.number - (gate.isPlain() ? SHORT_LOOK_BACK_TICKS : LOOK_BACK_TICKS));
                demodulator = openDemodulator();
            }
        }
        if (demodulator == null) {
            log.advance(startOf(Math.max(nextTick, tick.number + 1 - LOOK_BACK_TICKS)) - 0.1);
            return;
        }
        demodulateTo(demodulator, tick.number, Double.POSITIVE_INFINITY);
        if (!demodulator.isKeyed()
                && !demodulator.isHoldingBurst()
                && (tick.number - lastOpenTick) * band.bins().tickS() >= HANG_S) {
            closeDemodulator(demodulator, Double.POSITIVE_INFINITY);
        } else {
            log.advance(demodulator.settle());
        }
    }

    /** A tick that the end of the samples cut short. */
    void acceptLast(Tick tick, double endS) {
        if (demodulator != null) {
            demodulateTo(demodulator, tick.number, endS);
        }
    }

    /** Hands over what is pending. */
    void finish(double endS, long lostSamples) {
        if (demodulator != null) {
            closeDemodulator(demodulator, endS);
        }
        log.finish(endS, lostSamples);
    }

    void end(double endS) {
        occupancy.end(endS);
    }

    private Demodulator openDemodulator() {
        return new Demodulator(
                startOf(nextTick),
                band,
                slices -> new CarrierFinder(slices, gate, band.tuner(), originS, pulsed, log),
                log,
                history);
    }

    private void demodulateTo(Demodulator open, long lastTick, double endS) {
        for (; nextTick <= lastTick; nextTick++) {
            Tick tick = band.bank().tick(nextTick);
            open.add(tick, gate.tuned(), gate.conditions(tick), endS);
        }
    }

    private void closeDemodulator(Demodulator open, double endS) {
        open.finish(gate.conditions(band.bank().tick(nextTick - 1)), endS);
        demodulator = null;
    }

    private double startOf(long tick) {
        return originS + ChannelSynthesis.startS(band.bins(), tick);
    }
}
