/** The VHF channel plan of the Radio Regulations, Appendix 18. */
package org.rhinewatch.core.channel;
