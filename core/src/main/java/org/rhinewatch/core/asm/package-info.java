/**
 * Application specific messages, from symbols to fields, in two profiles: ITU-R M.2092 and its working draft. A string of
 * bits on the air is a {@code byte[]} of 0 and 1; a soft bit is positive for 1.
 */
package org.rhinewatch.core.asm;
