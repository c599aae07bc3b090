/** Transmitters: speech-like sound, ATIS and DSC tones, and the carriers and noise that make a band of IQ samples. */
package org.rhinewatch.simulator.signal;
