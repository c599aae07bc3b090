/** AIS messages (ITU-R M.1371-5): each keeps its bits, and its layout is declared once, in the standard's order. */
package org.rhinewatch.core.ais;
