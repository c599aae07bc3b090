/** ACS sessions and distress incidents. */
package org.rhinewatch.store.call;
