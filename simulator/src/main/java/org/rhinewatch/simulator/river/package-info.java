/** A stretch of the Lower Rhine: its sites, its ships and what they send. */
package org.rhinewatch.simulator.river;
