/** The spool, and the two ways from it to the server: Kafka and HTTPS. */
package org.rhinewatch.agent.publish;
