/** Sums for analysts. They carry no identities. */
package org.rhinewatch.store.statistics;
