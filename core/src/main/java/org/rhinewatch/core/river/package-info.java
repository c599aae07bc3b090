/** The Rhine and its arms as lines with river kilometres, by which skippers and officers say where a ship is. */
package org.rhinewatch.core.river;
