/** The program at a site: it runs inputs through receivers, and prints or publishes their frames. */
package org.rhinewatch.agent;
