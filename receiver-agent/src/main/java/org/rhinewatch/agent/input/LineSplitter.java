package org.rhinewatch.agent.input;

import java.util.function.Consumer;
import org.rhinewatch.agent.settings.TextEncoding;

/** Cuts text into lines at LF, CR or both. A line is cut short where it is absurdly long, so junk cannot fill memory. */
public final class LineSplitter {
    private static final int LONGEST_LINE = 4096;

    private final Consumer<String> lines;
    private final StringBuilder line = new StringBuilder();
    private boolean afterReturn;

    public LineSplitter(Consumer<String> lines) {
        this.lines = lines;
    }

    public void accept(char character) {
        if (character == '\r' || (character == '\n' && !afterReturn)) {
            lines.accept(line.toString());
            line.setLength(0);
        } else if (character != '\n' && !isPadding(character) && line.length() < LONGEST_LINE) {
            line.append(character);
        }
        afterReturn = character == '\r';
    }

    /** Zeros left by a crash, the end mark of DOS, and the marks of files that were joined. */
    private static boolean isPadding(char character) {
        return character == 0 || character == 0x1A || character == TextEncoding.BYTE_ORDER_MARK;
    }

    public void finish() {
        if (!line.isEmpty()) {
            accept('\r');
        }
    }
}
