package org.rhinewatch.store.access;

/** A person's login in one browser, which shows the id in an encrypted cookie. */
public record Login(String id, Actor actor) {}
