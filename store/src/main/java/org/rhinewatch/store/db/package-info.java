/** The two ways into the database: JDBC for time series, Hibernate Reactive for what people edit. */
package org.rhinewatch.store.db;
