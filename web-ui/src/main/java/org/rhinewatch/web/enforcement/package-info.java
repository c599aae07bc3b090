/** The pages about vessels, findings and cases. */
package org.rhinewatch.web.enforcement;
