/** Logins for people and tokens for programs. */
package org.rhinewatch.web.access;
