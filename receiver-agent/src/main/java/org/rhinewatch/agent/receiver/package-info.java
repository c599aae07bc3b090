/** The way in for samples: {@link org.rhinewatch.agent.receiver.Receivers} opens a receiver that turns them into frames. */
package org.rhinewatch.agent.receiver;
