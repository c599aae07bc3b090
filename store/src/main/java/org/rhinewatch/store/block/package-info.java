/** Series that are too many for a row each: packed into one block for each site and minute, hour or day. */
package org.rhinewatch.store.block;
