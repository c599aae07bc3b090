/** Writes results so that neither a repeat nor their order across keys changes what is stored. */
package org.rhinewatch.store.result;
