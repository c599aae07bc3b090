/** Retention, and the export and erasure of one vessel's data. */
package org.rhinewatch.store.privacy;
