/** Logins for people, tokens for programs, and what each role may do. */
package org.rhinewatch.web.access;
