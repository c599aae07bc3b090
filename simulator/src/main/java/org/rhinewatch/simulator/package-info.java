/** Made-up traffic for the demo, tests and benchmarks. Nothing that decodes or judges uses it. */
package org.rhinewatch.simulator;
