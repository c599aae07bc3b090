/** The serve command, which assembles the roles into one application. */
package org.rhinewatch.server;
