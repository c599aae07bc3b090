package org.rhinewatch.agent.notice;

import java.io.PrintWriter;

/** Where sentences for the user go. May be called from any thread. */
public interface Notices {
    void say(String sentence);

    static Notices on(PrintWriter terminal) {
        return sentence -> {
            terminal.println(printable(sentence));
            terminal.flush();
        };
    }

    /** File names and what programs print end up in sentences, and must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }

    /** "1 line", "2 lines". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
