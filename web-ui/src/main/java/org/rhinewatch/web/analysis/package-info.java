/** The pages of statistics. */
package org.rhinewatch.web.analysis;
