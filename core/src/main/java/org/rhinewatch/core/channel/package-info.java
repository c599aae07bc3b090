/** The VHF channels (Radio Regulations, Appendix 18), the MF and HF bands, and the slots of AIS and ASM. */
package org.rhinewatch.core.channel;
