/** Text as people's programs save it. */
package org.rhinewatch.ingest.text;
