/** What the roles stand on: the data folder, Kafka and PostgreSQL, embedded or elsewhere. */
package org.rhinewatch.server.infra;
