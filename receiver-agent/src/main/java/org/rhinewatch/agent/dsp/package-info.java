/** Signal processing that knows nothing of radio: filters, transforms and the few loops that take most of the time. */
package org.rhinewatch.agent.dsp;
