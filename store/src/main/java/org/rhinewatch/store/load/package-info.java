/** Channel load over time, with unobserved time as gaps. */
package org.rhinewatch.store.load;
