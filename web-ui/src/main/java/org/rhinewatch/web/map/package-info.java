/** The server's side of the map. */
package org.rhinewatch.web.map;
