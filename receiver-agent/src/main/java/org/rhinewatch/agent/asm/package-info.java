/** The ASM demodulator: finds the headers of both profiles, follows each burst's carrier and clock, and decodes it. */
package org.rhinewatch.agent.asm;
