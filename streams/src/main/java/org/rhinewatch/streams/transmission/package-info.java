/** Joins what the sites heard into transmissions, and has the rules judge them. */
package org.rhinewatch.streams.transmission;
