/** The sentences that results carry, in the pages' other languages. */
package org.rhinewatch.core.language;
