/** What AIS says of each station: its track and its identifiers. */
package org.rhinewatch.streams.vessel;
