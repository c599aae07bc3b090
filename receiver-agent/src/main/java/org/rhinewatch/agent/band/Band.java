package org.rhinewatch.agent.band;

import java.util.List;
import org.rhinewatch.agent.dsp.Resampler;

/** What all channels of a band share. */
record Band(
        Bins bins,
        PolyphaseBank bank,
        Spectrum spectrum,
        TunerError tuner,
        Echoes echoes,
        Resampler resampler,
        List<ChannelGate> gates) {}
