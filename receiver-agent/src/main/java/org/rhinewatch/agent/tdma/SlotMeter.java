package org.rhinewatch.agent.tdma;

import static org.rhinewatch.agent.tdma.SlotGrid.SLOT_S;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Rounding;
import org.rhinewatch.agent.transmission.ClockedOutlet;
import org.rhinewatch.agent.transmission.Minutes;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Occupancy;

/**
 * Tells of each slot in an unbroken stretch whether it was decoded, garbled or silent. A slot belongs to the minute that
 * holds its middle, and is judged at that minute's end, when the noise is best known.
 */
final class SlotMeter {
    /** So many cells in a row make an edge: first under the threshold, then over it. */
    private static final int EDGE_CELLS = 4;

    private final Channel channel;
    private final ClockedOutlet outlet;
    private final SlotGrid grid;
    private final NoiseFloor floor;
    private final Supplier<@Nullable Double> noiseDbfs;
    private final Minutes minutes;
    private final List<Taken> taken = new ArrayList<>();

    /** For each slot of the minute so far, its letter if its bursts tell, and its level. */
    private final char[] letters = new char[Slots.PER_MINUTE + 1];

    private final float[] levels = new float[Slots.PER_MINUTE + 1];
    private int count;
    private double nextS;
    private double lastS;

    private record Taken(double startS, double endS, char letter) {}

    SlotMeter(
            Channel channel,
            ClockedOutlet outlet,
            SlotGrid grid,
            NoiseFloor floor,
            Supplier<@Nullable Double> noiseDbfs) {
        this.channel = channel;
        this.outlet = outlet;
        this.grid = grid;
        this.floor = floor;
        this.noiseDbfs = noiseDbfs;
        minutes = new Minutes(outlet, this::report);
    }

    void begin(double startS) {
        nextS = startS;
        taken.clear();
        minutes.begin(startS);
    }

    void mark(double startS, int slotCount, boolean decoded) {
        double edgeS = startS - grid.pastEdgeS(startS);
        taken.add(new Taken(edgeS, edgeS + slotCount * SLOT_S, decoded ? Occupancy.DECODED : Occupancy.GARBLED));
    }

    /** Shows the grid where a signal began, if one did just before the latest cells. */
    void seekEdge(Cells cells, double originS) {
        long edge = cells.count() - EDGE_CELLS;
        if (edge < EDGE_CELLS || cells.level(edge) < 2 * cells.level(edge - 1)) {
            return;
        }
        double threshold = floor.threshold();
        for (int i = 0; i < EDGE_CELLS; i++) {
            if (cells.level(edge + i) <= threshold || cells.level(edge - 1 - i) > threshold) {
                return;
            }
        }
        grid.addEdge(originS + edge * Cells.LENGTH_S);
    }

    /**
     * @param originS the time of cell 0
     * @param settledS every burst that began before this time has been marked
     */
    void advance(Cells cells, double originS, double settledS) {
        while (true) {
            double edgeS = nextS - grid.pastEdgeS(nextS);
            double middleS = edgeS + SLOT_S / 2;
            if (middleS >= settledS) {
                return;
            }
            minutes.advance(middleS);
            if (count < letters.length) {
                letters[count] = letterAt(middleS);
                levels[count++] = cells.heldLevel(Math.round((edgeS - originS) / Cells.LENGTH_S));
                lastS = edgeS;
            }
            nextS = edgeS + SLOT_S;
        }
    }

    void end(double endS) {
        minutes.end(endS);
    }

    private char letterAt(double middleS) {
        char letter = Occupancy.SILENT;
        for (int i = taken.size() - 1; i >= 0; i--) {
            Taken burst = taken.get(i);
            if (burst.endS() < middleS) {
                taken.remove(i);
            } else if (burst.startS() < middleS && letter != Occupancy.DECODED) {
                letter = burst.letter();
            }
        }
        return letter;
    }

    private void report(Minutes.Stretch stretch) {
        double threshold = floor.threshold();
        int used = 0;
        for (int i = 0; i < count; i++) {
            letters[i] = letters[i] == Occupancy.SILENT && levels[i] > threshold ? Occupancy.GARBLED : letters[i];
            used += letters[i] == Occupancy.SILENT ? 0 : 1;
        }
        double observedS = stretch.observedS();
        if (observedS > 0 && count > 0) {
            outlet.emit(
                    outlet.reception(stretch.time(), channel),
                    new Occupancy(
                            observedS,
                            Math.min(observedS, Rounding.toDecimals(used * SLOT_S, 3)),
                            noiseDbfs.get(),
                            NoiseFloor.THRESHOLD_DB,
                            Slots.number(grid.numberAt(lastS) - (count - 1L)),
                            new String(letters, 0, count)));
        }
        count = 0;
    }
}
