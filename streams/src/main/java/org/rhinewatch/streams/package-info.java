/** The topology that turns frames into results, and the means to run it. */
package org.rhinewatch.streams;
