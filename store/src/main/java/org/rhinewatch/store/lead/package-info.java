/** Whom each finding is about: its vessel, or else ranked candidates and the unidentified radio that it seems to come from. */
package org.rhinewatch.store.lead;
