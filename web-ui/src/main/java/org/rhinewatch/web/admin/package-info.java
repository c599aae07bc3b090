/** The pages on which sites, zones and rules are set up. */
package org.rhinewatch.web.admin;
