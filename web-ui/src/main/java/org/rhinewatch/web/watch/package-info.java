/** The watch page: the map, the radio log, the findings and the search. */
package org.rhinewatch.web.watch;
