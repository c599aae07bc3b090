/**
 * AIS and ASM stations that share the slots among themselves, as the truth to measure receivers against. A
 * {@link org.rhinewatch.simulator.tdma.Transponder} keeps the slot maps, and its duties decide what it sends and when.
 */
package org.rhinewatch.simulator.tdma;
