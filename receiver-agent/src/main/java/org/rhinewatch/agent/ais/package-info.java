/**
 * Reads AIS bursts (ITU-R M.1371 annex 2) from a channel's complex samples or from a discriminator's audio. Both ways
 * end in soft symbols, of which the least sure are tried against the check sequence.
 */
package org.rhinewatch.agent.ais;
