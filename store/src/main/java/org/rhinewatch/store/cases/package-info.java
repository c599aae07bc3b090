/** Findings gathered by vessel or unidentified radio, and what officers do about them. */
package org.rhinewatch.store.cases;
