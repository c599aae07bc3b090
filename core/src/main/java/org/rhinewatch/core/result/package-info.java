/** What the stream tasks conclude. Each result replaces or widens the one before it under its key, so a repeat changes nothing. */
package org.rhinewatch.core.result;
