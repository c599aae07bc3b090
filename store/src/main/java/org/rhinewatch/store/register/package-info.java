/** The authority's vessel register. */
package org.rhinewatch.store.register;
