/** This process's connections to Kafka. */
package org.rhinewatch.ingest.kafka;
