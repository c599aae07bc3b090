package org.rhinewatch.agent.receiver;

/** Takes one stream of samples from one thread. What comes of it does not depend on how the stream is cut into blocks. */
public interface SampleSink {
    /**
     * @param samples full scale is 1; I and Q alternate; the array is not kept
     * @param count how many floats to take, so two for each IQ sample
     */
    void accept(float[] samples, int count);

    /** Marks a gap of so many samples (a pair of I and Q is one), which counts as unobserved. */
    void lose(long samples);

    /** Ends the stream and reports what is still pending. */
    void finish();
}
