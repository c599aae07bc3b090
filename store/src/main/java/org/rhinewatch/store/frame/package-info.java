/** Frames as received, and the records that were set aside. */
package org.rhinewatch.store.frame;
