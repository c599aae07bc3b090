package org.rhinewatch.core.language;

import com.fasterxml.jackson.annotation.JsonValue;

/** What fills a gap of a {@link Message}. */
public sealed interface Wording permits Message, Wording.Text {
    /** A name, a number or an identifier, which is the same in every language. */
    record Text(@JsonValue String text) implements Wording {}
}
