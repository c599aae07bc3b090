/** The ingest role: the loops that carry records between Kafka and the database. */
package org.rhinewatch.ingest;
