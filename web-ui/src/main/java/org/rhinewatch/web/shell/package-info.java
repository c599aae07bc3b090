/** The frame around every page: navigation, search, the distress alarm and the notice of stale data. */
package org.rhinewatch.web.shell;
