package org.rhinewatch.core.frame;

/**
 * What a receiver can swear to about a transmission. Each is true only on positive evidence, which takes IQ samples.
 *
 * @param switchedOff the carrier fell at once from a steady, clean level, and left the noise as it was
 * @param station it was a transmitter on that channel, and no mixing product, alias or oscillator
 * @param tuned the receiver knew which channel was which
 * @param clearS the longest stretch of it without ATIS, and in which none could have been hidden
 */
public record Proof(boolean switchedOff, boolean station, boolean tuned, double clearS) {
    public boolean isWhole() {
        return switchedOff && station && tuned;
    }
}
