/** Kills processes and cuts links under a running installation. */
package org.rhinewatch.system.fault;
