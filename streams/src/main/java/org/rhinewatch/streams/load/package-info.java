/** Channel load, by site and minute. */
package org.rhinewatch.streams.load;
