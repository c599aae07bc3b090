/** All that a case rests on, and the bundles in which it was frozen. */
package org.rhinewatch.store.evidence;
