/** What recordings and radios have in common: they run, give frames and have a state. */
package org.rhinewatch.agent.input;
