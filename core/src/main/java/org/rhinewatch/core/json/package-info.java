/** The one JSON dialect of frames, results and the API. */
package org.rhinewatch.core.json;
