/** Who is on the water and who is talking. */
package org.rhinewatch.store.traffic;
