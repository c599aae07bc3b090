/** What the live page shows, read once for all its viewers. */
package org.rhinewatch.web.live;
