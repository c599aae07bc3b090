package org.rhinewatch.ingest.register;

/** Why a file cannot be imported, as a sentence for the clerk, without its full stop. */
final class Refusal extends IllegalArgumentException {
    Refusal(String sentence) {
        super(sentence);
    }
}
