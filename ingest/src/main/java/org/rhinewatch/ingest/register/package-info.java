/** Reads an uploaded vessel register. */
package org.rhinewatch.ingest.register;
