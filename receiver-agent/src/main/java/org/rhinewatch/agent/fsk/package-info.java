/**
 * The 1200 Bd receiver for ATIS and DSC. It decides on no single bit: whole words are matched, their two copies added,
 * and the layouts and the check character choose among what is left.
 */
package org.rhinewatch.agent.fsk;
