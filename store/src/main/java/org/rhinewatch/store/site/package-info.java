/** The declared sites. */
package org.rhinewatch.store.site;
