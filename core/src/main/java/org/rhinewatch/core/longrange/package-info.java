/** AIS as a satellite hears it: the geometry behind message 27, and the chance that a ship is detected in one pass. */
package org.rhinewatch.core.longrange;
