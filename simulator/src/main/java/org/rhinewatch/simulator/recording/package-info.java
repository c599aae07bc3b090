/** Writes what the simulated sites would record. */
package org.rhinewatch.simulator.recording;
