/** DSC calls as the sites heard them: distress incidents, ACS sessions and their rules. */
package org.rhinewatch.streams.call;
