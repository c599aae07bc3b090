/**
 * Hours or days on the whole Lower Rhine as frames, with the truth beside them. Ships send, paths lose, and sites hear what
 * is left; nothing here asks a rule. {@link org.rhinewatch.simulator.day.Day} puts it together.
 */
package org.rhinewatch.simulator.day;
