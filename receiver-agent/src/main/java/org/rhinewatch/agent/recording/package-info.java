/** Files and standard input: WAV, SigMF, raw samples and NMEA logs. */
package org.rhinewatch.agent.recording;
