/** Findings as people see them: with their status and their vessel. */
package org.rhinewatch.store.finding;
