/** Frames that come over HTTP. */
package org.rhinewatch.ingest.frame;
