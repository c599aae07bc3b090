/** Signed frames to Kafka. */
package org.rhinewatch.agent.publish;
