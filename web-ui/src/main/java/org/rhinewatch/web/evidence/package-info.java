/** What leaves the house about a case: the report, the letter to the owner, and the evidence bundle. */
package org.rhinewatch.web.evidence;
