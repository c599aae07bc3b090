/** Giving an installation more partitions, so that more threads and processes can share its work. */
package org.rhinewatch.streams.partition;
