package org.rhinewatch.agent.voice;

/** A stretch of one kind of sound. */
public record Passage(double startS, double endS, Kind kind) {
    public enum Kind {
        /** Harmonics that swell or glide. */
        VOWEL,
        /** Sound on a clean carrier that swells and ebbs as syllables do. */
        SYLLABLE,
        /** The same without a clean carrier to show for it, so it may be the noise of a fade. */
        SWELL,
        /** Any other sound on a clean carrier: an engine, a beep. */
        STEADY_SOUND,
        /** A clean carrier with nothing on it. */
        SILENCE,
        MODEM
    }
}
