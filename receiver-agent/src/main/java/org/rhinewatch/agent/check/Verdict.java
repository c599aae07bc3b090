package org.rhinewatch.agent.check;

/** One line of a check. */
record Verdict(Grade grade, String sentence) {
    enum Grade {
        OK,
        /** It may be as it should; only the operator can tell. */
        NOTE,
        WRONG
    }

    static Verdict good(String sentence) {
        return new Verdict(Grade.OK, sentence);
    }

    static Verdict note(String sentence) {
        return new Verdict(Grade.NOTE, sentence);
    }

    static Verdict wrong(String sentence) {
        return new Verdict(Grade.WRONG, sentence);
    }

    @Override
    public String toString() {
        return String.format("%-6s %s", grade, sentence);
    }
}
