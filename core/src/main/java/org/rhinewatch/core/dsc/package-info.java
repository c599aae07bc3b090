/** Digital selective calling (ITU-R M.493) and ATIS (CCIR Report 1159) as symbols: their code, framing and layouts. */
package org.rhinewatch.core.dsc;
