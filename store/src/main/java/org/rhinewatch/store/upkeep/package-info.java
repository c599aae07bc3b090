/** What keeps the tables small in the background: merging pieces into blocks, and converting the rows of release 0.1.0. */
package org.rhinewatch.store.upkeep;
