/** The names that a ship goes by, and how one follows from another. */
package org.rhinewatch.core.identity;
