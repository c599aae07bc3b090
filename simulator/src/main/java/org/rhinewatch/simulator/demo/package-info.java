/** A server with simulated sites that feed it as real ones do. */
package org.rhinewatch.simulator.demo;
