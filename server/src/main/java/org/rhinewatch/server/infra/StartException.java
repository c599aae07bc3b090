package org.rhinewatch.server.infra;

/** Why the server cannot start, as one sentence for the user. */
public final class StartException extends RuntimeException {
    public StartException(String sentence) {
        super(sentence);
    }

    public StartException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
