/** What travels on Kafka: the topics, and the signed form of a frame. */
package org.rhinewatch.core.topic;
