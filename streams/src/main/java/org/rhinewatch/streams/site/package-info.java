/** What concerns a site as a whole: its health, how far it hears, and its base stations. */
package org.rhinewatch.streams.site;
