package org.rhinewatch.agent.ais;

import static org.rhinewatch.agent.ais.Gmsk.BIT_SAMPLES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.dsp.Kernels;
import org.rhinewatch.agent.dsp.Taps;
import org.rhinewatch.agent.tdma.Baseband;
import org.rhinewatch.agent.tdma.Burst;
import org.rhinewatch.agent.tdma.BurstDemodulator;
import org.rhinewatch.core.channel.Channel;

/**
 * Reads AIS from a discriminator's audio, which it takes as the real part of the samples. What the levels do not give is
 * summed up to a phase again and read as from IQ: there a click is a whole turn, and so does no harm.
 */
final class AudioDemodulator implements BurstDemodulator {
    private static final int RAMP = Preamble.RAMP_BITS * BIT_SAMPLES;
    private static final int PREAMBLE = Preamble.BITS * BIT_SAMPLES;
    private static final int MOST_TRIES_AT_ONE_PLACE = 2;
    private static final Taps BIT_MEAN = Taps.successive(new float[] {0.125f, 0.25f, 0.25f, 0.25f, 0.125f});

    /** A preamble tells the audio's gain only roughly, and near the threshold too low. */
    private static final double[] SWINGS = {1, 1.15, 0.88};

    /** The rebuilt samples start so far before the training sequence. */
    private static final int LEAD = 4 * BIT_SAMPLES;

    private static final int REBUILT = 2 * LEAD + Packet.MOST_SYMBOLS * BIT_SAMPLES;

    private final Channel channel;
    private final AudioSearch search = new AudioSearch();
    private final LevelReader levels = new LevelReader();
    private final Synchroniser synchroniser = new Synchroniser();
    private final CoherentReader coherent = new CoherentReader();
    private final Baseband rebuilt = new Baseband(new float[REBUILT], new float[REBUILT]);
    private float[] means = new float[0];

    AudioDemodulator(Channel channel) {
        this.channel = channel;
    }

    @Override
    public List<Burst> demodulate(Baseband samples, int from, int to, double noisePower) {
        float[] audio = samples.re();
        if (means.length != audio.length) {
            means = new float[audio.length];
        }
        Kernels.BEST.weightedSum(BIT_MEAN, audio, 0, means, 0, audio.length - BIT_SAMPLES);
        List<AudioSync> syncs = search.find(means, from + RAMP, to + RAMP + PREAMBLE / 2);
        List<Burst> bursts = new ArrayList<>();
        double readUntil = 0;
        for (int first = 0, end = 0; first < syncs.size(); first = end) {
            while (end < syncs.size()
                    && syncs.get(end).start() < syncs.get(first).start() + PREAMBLE / 2.0) {
                end++;
            }
            Reading reading = syncs.get(first).start() < readUntil ? null : read(audio, syncs.subList(first, end));
            if (reading != null) {
                bursts.add(reading.burstOn(channel));
                readUntil = reading.end();
            }
        }
        return bursts;
    }

    private @Nullable Reading read(float[] audio, List<AudioSync> rivals) {
        rivals.sort(Comparator.comparingDouble(sync -> -sync.likeness()));
        for (AudioSync sync : rivals.subList(0, Math.min(rivals.size(), MOST_TRIES_AT_ONE_PLACE))) {
            Reading reading = levels.read(means, sync);
            for (int i = 0; reading == null && i < SWINGS.length; i++) {
                reading = readPhase(audio, sync, SWINGS[i] * sync.swing());
            }
            if (reading != null) {
                return reading;
            }
        }
        return null;
    }

    private @Nullable Reading readPhase(float[] audio, AudioSync found, double swing) {
        int first = (int) Math.round(found.start()) - LEAD;
        double radians = Math.PI / 2 / BIT_SAMPLES / swing;
        double phase = 0;
        for (int i = 0; i < REBUILT; i++) {
            rebuilt.re()[i] = Phasors.cos(phase);
            rebuilt.im()[i] = Phasors.sin(phase);
            phase += radians * ((audio[first + i] + audio[first + i + 1]) / 2 - found.base());
        }
        Sync sync = synchroniser.examine(rebuilt, new PreambleSearch.Lead(LEAD, found.preamble(), 0, 0));
        Reading reading = sync == null ? null : coherent.read(rebuilt, sync);
        return reading == null
                ? null
                : new Reading(reading.decoded(), first + reading.start(), reading.levels(), 0, 0, 0);
    }
}
