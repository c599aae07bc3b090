/** The positions in AIS: where each vessel is, her track, and what each site saw of her. */
package org.rhinewatch.store.track;
