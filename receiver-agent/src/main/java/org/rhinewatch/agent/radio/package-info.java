/** Live inputs: dongles, sound cards, programs, sockets and serial ports, opened again whenever they fail. */
package org.rhinewatch.agent.radio;
