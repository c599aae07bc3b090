/** Lawful traffic through the troubles of a real site, which must accuse nobody. */
package org.rhinewatch.benchmarks.lawful;
