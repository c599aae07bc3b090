/** Tries a site's set-up and says what is wrong with it. */
package org.rhinewatch.agent.check;
