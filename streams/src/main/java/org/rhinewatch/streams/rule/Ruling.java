package org.rhinewatch.streams.rule;

import org.rhinewatch.core.result.Finding;

/** A rule's answer. Its reason for silence is kept, to explain a finding that later evidence withdraws. */
public sealed interface Ruling {
    Silent NO_WITNESS = new Silent("No declared site received it whole, unclipped and free of leakage.");

    record Raised(Finding.Kind kind, String detail, String summary) implements Ruling {}

    record Silent(String reason) implements Ruling {}
}
