/** The commands {@code decode} and {@code agent}. */
package org.rhinewatch.agent.cli;
