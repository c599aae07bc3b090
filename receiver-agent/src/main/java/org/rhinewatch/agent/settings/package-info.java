/** The site file, and the keys that its receivers share with the command line. */
package org.rhinewatch.agent.settings;
