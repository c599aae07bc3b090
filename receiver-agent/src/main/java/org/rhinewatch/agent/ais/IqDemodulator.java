package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.agent.tdma.BurstDemodulator;
import org.rhinewatch.core.channel.Channel;

/** Reads AIS from complex samples: first the strongest bursts, then what lay under them. */
public final class IqDemodulator implements BurstDemodulator {
    private static final int RAMP = Preamble.RAMP_BITS * BIT_SAMPLES;
    private static final int PREAMBLE = Preamble.BITS * BIT_SAMPLES;

    /** The training sequence repeats itself, so a preamble also matches a few bits early or late. */
    private static final int MOST_TRIES_AT_ONE_PLACE = 2;

    private static final int MOST_STATIONS_IN_A_SLOT = 3;

    private final Channel channel;
    private final PreambleSearch search = new PreambleSearch();
    private final Synchroniser synchroniser = new Synchroniser();
    private final CoherentReader reader = new CoherentReader();
    private final Canceller canceller = new Canceller();
    private Baseband residue = new Baseband(new float[0], new float[0]);

    public IqDemodulator(Channel channel) {
        this.channel = channel;
    }

    @Override
    public List<Burst> demodulate(Baseband samples, int from, int to, double noisePower) {
        List<Reading> readings = new ArrayList<>();
        read(samples, from + RAMP, to + RAMP, readings);
        readings.addAll(readUnder(readings, samples, noisePower));
        List<Burst> bursts = new ArrayList<>();
        readings.forEach(reading -> bursts.add(reading.burstOn(channel)));
        return bursts;
    }

    private List<Reading> readUnder(List<Reading> strongest, Baseband samples, double noisePower) {
        List<Reading> all = new ArrayList<>();
        Baseband left = samples;
        List<Reading> layer = strongest;
        for (int depth = 1; depth < MOST_STATIONS_IN_A_SLOT; depth++) {
            List<Reading> under = new ArrayList<>();
            for (Reading over : layer) {
                if (Canceller.hidesAnother(left, over, noisePower)) {
                    left = left.equals(samples) ? copyOf(samples) : left;
                    canceller.subtract(left, over);
                    read(left, Math.max(RAMP, (int) over.start() - PREAMBLE), (int) over.end(), under);
                    // What is left of a poorly fitted burst may still be read.
                    under.removeIf(reading -> reading.message().equals(over.message()));
                }
            }
            all.addAll(under);
            layer = under;
        }
        return all;
    }

    private void read(Baseband samples, int from, int to, List<Reading> readings) {
        List<PreambleSearch.Lead> leads = search.find(samples, from, to);
        List<Sync> syncs = new ArrayList<>();
        while (!leads.isEmpty()) {
            int start = leads.get(0).start();
            syncs.clear();
            for (PreambleSearch.Lead lead : leads) {
                Sync sync = Math.abs(lead.start() - start) < PREAMBLE / 2 && !covers(readings, lead.start())
                        ? synchroniser.examine(samples, lead)
                        : null;
                if (sync != null) {
                    syncs.add(sync);
                }
            }
            leads.removeIf(lead -> Math.abs(lead.start() - start) < PREAMBLE / 2);
            syncs.sort(Comparator.comparingDouble(sync -> -sync.likeness()));
            for (int i = 0; i < Math.min(syncs.size(), MOST_TRIES_AT_ONE_PLACE); i++) {
                Reading reading = reader.read(samples, syncs.get(i));
                if (reading != null) {
                    readings.add(reading);
                    break;
                }
            }
        }
    }

    private static boolean covers(List<Reading> readings, int sample) {
        for (Reading reading : readings) {
            if (sample > reading.start() - PREAMBLE && sample < reading.end()) {
                return true;
            }
        }
        return false;
    }

    private Baseband copyOf(Baseband samples) {
        int length = samples.re().length;
        if (residue.re().length != length) {
            residue = new Baseband(new float[length], new float[length]);
        }
        System.arraycopy(samples.re(), 0, residue.re(), 0, length);
        System.arraycopy(samples.im(), 0, residue.im(), 0, length);
        return residue;
    }
}
