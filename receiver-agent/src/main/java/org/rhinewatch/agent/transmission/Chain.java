package org.rhinewatch.agent.transmission;

import java.util.Optional;
import java.util.OptionalDouble;

/** All that lies between samples and frames for one kind of input. It is given unbroken stretches of samples. */
public interface Chain {
    void begin(double startS);

    /** @param count floats, which may end between an I and its Q */
    void accept(float[] samples, int from, int count);

    /**
     * Reports all that is pending.
     *
     * @param lostSamples how many follow before the next stretch; 0 at the end of the stream
     */
    void end(double endS, long lostSamples);

    /** The input since this was last asked. */
    InputMeter.Reading takeReading();

    OptionalDouble noisePower();

    /** Only the carriers in a band of VHF show it. */
    default Optional<TunerState> tuner() {
        return Optional.empty();
    }

    /** See {@link org.rhinewatch.agent.receiver.Receiver#samplesAreFastBy}. */
    default void samplesAreFastBy(double ppm) {}
}
