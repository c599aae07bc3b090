/** Where records become frames, or are set aside with a reason. */
package org.rhinewatch.streams.gate;
