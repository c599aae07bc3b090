/** What the user is told: one sentence at a time, never a stack trace. */
package org.rhinewatch.agent.notice;
