package org.rhinewatch.agent.tdma;

import static org.rhinewatch.agent.tdma.Baseband.LEAD_SAMPLES;
import static org.rhinewatch.agent.tdma.Baseband.RATE_HZ;
import static org.rhinewatch.agent.tdma.Baseband.SLOT_SAMPLES;
import static org.rhinewatch.agent.tdma.Baseband.TAIL_SAMPLES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Undecoded;

/** One slotted channel from its samples to its frames: shows the demodulator what is not silent, and meters the slots. */
public final class BurstReceiver {
    private static final int BLOCK_SAMPLES = 8 * SLOT_SAMPLES;
    private static final int BLOCK_CELLS = BLOCK_SAMPLES / Cells.SAMPLES;
    private static final int LENGTH = LEAD_SAMPLES + BLOCK_SAMPLES + TAIL_SAMPLES;

    /** Four deviations over the noise in so many cells, and half of what the weakest readable burst adds. */
    private static final double WORTH_A_LOOK = 1.35;

    private static final int LOOK_CELLS = 6;

    /** Two readings of one burst agree on its start far better than this. */
    private static final double SAME_START_S = 0.002;

    private static final Placing ANYWHERE = new Placing(null, 1, null);

    private final Channel channel;
    private final BurstDemodulator demodulator;
    private final Gauge gauge;
    private final SlotGrid grid;
    private final ClockedOutlet outlet;
    private final NoiseFloor floor = new NoiseFloor();
    private final @Nullable SlotMeter meter;
    private final Baseband samples = new Baseband(new float[LENGTH], new float[LENGTH]);
    private final List<Heard> recent = new ArrayList<>();
    private Cells cells = new Cells();
    private double observedFromS;
    private double originS;
    private long blocks;
    private int filled;

    private record Heard(double startS, Burst burst) {}

    public BurstReceiver(
            Channel channel, BurstDemodulator demodulator, Gauge gauge, SlotGrid grid, ClockedOutlet outlet) {
        this.channel = channel;
        this.demodulator = demodulator;
        this.gauge = gauge;
        this.grid = grid;
        this.outlet = outlet;
        // The occupancy of channels 75 and 76 is that of their speech.
        meter = channel.isTdma() ? new SlotMeter(channel, outlet, grid, floor, () -> gauge.noiseDbfs(noise())) : null;
    }

    /** @param firstSampleS at most the start, since filters begin a little early */
    public void begin(double startS, double firstSampleS) {
        observedFromS = startS;
        originS = firstSampleS;
        cells = new Cells();
        blocks = 0;
        filled = LEAD_SAMPLES;
        Arrays.fill(samples.re(), 0);
        Arrays.fill(samples.im(), 0);
        if (meter != null) {
            meter.begin(startS);
        }
    }

    /** Takes the samples of one of the {@link Cells}, and its level. */
    public void accept(float[] re, float[] im, int from, float level) {
        System.arraycopy(re, from, samples.re(), filled, Cells.SAMPLES);
        System.arraycopy(im, from, samples.im(), filled, Cells.SAMPLES);
        filled += Cells.SAMPLES;
        cells.add(level);
        floor.follow(cells);
        if (meter != null) {
            meter.seekEdge(cells, originS);
        }
        if (filled == LENGTH) {
            readBlock(Double.POSITIVE_INFINITY);
        }
    }

    /** The time at which the next cell would end. */
    public double nextCellEndS() {
        return originS + (cells.count() + 1) * Cells.LENGTH_S;
    }

    public void end(double endS) {
        while (blockStartS() < endS) {
            Arrays.fill(samples.re(), Math.max(0, filled), LENGTH, 0);
            Arrays.fill(samples.im(), Math.max(0, filled), LENGTH, 0);
            readBlock(endS);
        }
        if (meter != null) {
            meter.end(endS);
        }
    }

    /** As the level of one of the {@link Cells}. */
    public double noise() {
        return Math.min(floor.noise(), gauge.highestNoise());
    }

    private double blockStartS() {
        return originS + (double) blocks * BLOCK_SAMPLES / RATE_HZ;
    }

    private void readBlock(double endS) {
        double startS = blockStartS();
        recent.removeIf(heard -> heard.startS() < startS - SlotGrid.SLOT_S);
        int known = recent.size();
        for (Burst burst : demodulate()) {
            Heard heard = new Heard(startS + (burst.start() - LEAD_SAMPLES) / RATE_HZ, burst);
            if (!isRepeat(heard)) {
                recent.add(heard);
                grid.addBurst(heard.startS(), burst);
            }
        }
        recent.subList(known, recent.size()).forEach(this::report);
        blocks++;
        filled -= BLOCK_SAMPLES;
        System.arraycopy(samples.re(), BLOCK_SAMPLES, samples.re(), 0, LENGTH - BLOCK_SAMPLES);
        System.arraycopy(samples.im(), BLOCK_SAMPLES, samples.im(), 0, LENGTH - BLOCK_SAMPLES);
        if (meter != null) {
            meter.advance(cells, originS, Math.min(endS, blockStartS()));
        }
    }

    private List<Burst> demodulate() {
        List<Burst> bursts = new ArrayList<>();
        double noise = noise();
        int from = -1;
        for (int cell = 0; cell <= BLOCK_CELLS; cell++) {
            boolean loud =
                    cell < BLOCK_CELLS && cells.mean(blocks * BLOCK_CELLS + cell, LOOK_CELLS) > WORTH_A_LOOK * noise;
            int at = LEAD_SAMPLES + cell * Cells.SAMPLES;
            if (loud && from < 0) {
                from = at;
            } else if (!loud && from >= 0) {
                bursts.addAll(demodulator.demodulate(samples, from, at, noise));
                from = -1;
            }
        }
        bursts.sort(Comparator.comparingDouble(Burst::start));
        return bursts;
    }

    private boolean isRepeat(Heard heard) {
        for (Heard earlier : recent) {
            if (Math.abs(earlier.startS() - heard.startS()) < SAME_START_S
                    && earlier.burst()
                            .body()
                            .apply(ANYWHERE)
                            .equals(heard.burst().body().apply(ANYWHERE))) {
                return true;
            }
        }
        return false;
    }

    private void report(Heard heard) {
        Burst burst = heard.burst();
        int slotCount = Math.max(1, (int) Math.ceil((burst.length() - 1) / SLOT_SAMPLES));
        Body body = burst.body().apply(grid.place(heard.startS(), slotCount));
        if (meter != null) {
            meter.mark(heard.startS(), slotCount, !(body instanceof Undecoded));
        }
        outlet.emit(
                gauge.heard(burst, heard.startS(), noise())
                        .of(outlet.reception(outlet.timeAt(Math.max(observedFromS, heard.startS())), channel)),
                body);
    }
}
