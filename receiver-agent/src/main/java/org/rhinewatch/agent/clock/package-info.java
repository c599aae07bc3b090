/** Signal time, from counting samples. */
package org.rhinewatch.agent.clock;
