/** Tells speech from tones and noise. It keeps a few figures for each moment and never the sound. */
package org.rhinewatch.agent.voice;
