/** Measures a whole server under heavy traffic. */
package org.rhinewatch.benchmarks.load;
