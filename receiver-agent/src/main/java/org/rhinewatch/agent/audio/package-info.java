/** Receives one channel from a radio's audio, with its squelch open or closed. */
package org.rhinewatch.agent.audio;
