/** The channels that are divided into slots: finds their bursts, places them on the grid, and measures each slot. */
package org.rhinewatch.agent.tdma;
