/** Reference data on its way from the database, its one home, to Kafka. */
package org.rhinewatch.store.reference;
