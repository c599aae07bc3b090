/** The rules by name, and what operators declare about them. Judging is the business of {@code streams}. */
package org.rhinewatch.core.rule;
