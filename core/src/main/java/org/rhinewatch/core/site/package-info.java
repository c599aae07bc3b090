/** Receiver sites: their names, places and zones. */
package org.rhinewatch.core.site;
