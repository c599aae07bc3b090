/**
 * Receives every channel in a band of IQ samples. A polyphase bank splits the band into narrow bins all the time; only
 * a channel with something on it is put together again from its bins and demodulated.
 */
package org.rhinewatch.agent.band;
