/** Who is who: the search for vessels, and the speaker behind a heard code. */
package org.rhinewatch.store.identity;
