/** State that is indifferent to order, delay and repetition: small sets of observations under a key. */
package org.rhinewatch.streams.state;
