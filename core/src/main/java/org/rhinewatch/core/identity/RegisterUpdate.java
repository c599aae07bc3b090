package org.rhinewatch.core.identity;

/** A record of the register's topic. A removed row keeps its identifiers, by which the tasks find their copies. */
public record RegisterUpdate(RegisterRow row, boolean removed) {}
