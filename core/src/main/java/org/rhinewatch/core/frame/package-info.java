/** Frames: what a site reports, the same on standard output, in Kafka and over HTTP. */
package org.rhinewatch.core.frame;
