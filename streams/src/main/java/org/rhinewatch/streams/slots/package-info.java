/** Slot maps and slot load of the AIS and ASM channels, for each site and minute. */
package org.rhinewatch.streams.slots;
