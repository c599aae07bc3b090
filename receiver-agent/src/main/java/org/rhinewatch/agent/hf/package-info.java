/**
 * DSC on MF and HF (ITU-R M.493): 100 Bd, with tones 170 Hz apart. It has its own search and word
 * matching, because the sky fades each tone by itself; from the words' likelihoods on, it reads as VHF does.
 */
package org.rhinewatch.agent.hf;
