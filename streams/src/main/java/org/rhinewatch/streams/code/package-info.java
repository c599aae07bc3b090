/** Who owns an ATIS code: heard codes meet the claims from AIS and the register. */
package org.rhinewatch.streams.code;
