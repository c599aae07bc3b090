/** From bytes to the float samples that receivers take. */
package org.rhinewatch.agent.sample;
