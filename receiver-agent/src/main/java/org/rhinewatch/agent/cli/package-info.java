/** The commands {@code decode}, {@code agent} and {@code identify}, and the terminal that they use. */
package org.rhinewatch.agent.cli;
