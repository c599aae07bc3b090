/**
 * From what was seen on a channel to its frames, the same for IQ and audio. Times are seconds since the stream's first
 * sample.
 */
package org.rhinewatch.agent.transmission;
