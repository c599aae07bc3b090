/** The rule book that operators edit. */
package org.rhinewatch.store.rule;
