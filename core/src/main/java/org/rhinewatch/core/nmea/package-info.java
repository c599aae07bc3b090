/** NMEA 0183 sentences (IEC 61162-1), and the forms in which receivers and loggers write them and their times. */
package org.rhinewatch.core.nmea;
