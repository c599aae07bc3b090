package org.rhinewatch.store.access;

import org.jspecify.annotations.Nullable;

/**
 * Whoever has shown a valid password, cookie or token.
 *
 * @param token its id; null for a person who logged in
 */
public record Actor(String name, Role role, @Nullable String token) {}
