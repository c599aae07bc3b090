/** Saves and restores the whole database. */
package org.rhinewatch.store.backup;
