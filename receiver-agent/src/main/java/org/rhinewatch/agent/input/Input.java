package org.rhinewatch.agent.input;

/** A recording, radio or feed, already checked and ready to run. */
public interface Input {
    /** How it runs, which decides whether it needs a thread of its own and whether it can wait for the server. */
    enum Pace {
        /** A file, as fast as it can be read. */
        FULL_SPEED,
        /** A replay or a pipe: it ends, but takes its time. */
        OWN_PACE,
        /** A radio or feed: it never ends, and cannot be held up. */
        LIVE
    }

    Pace pace();

    Vitals vitals();

    /**
     * Gives frames until the input ends or is told to stop.
     *
     * @throws org.rhinewatch.agent.notice.Problem after the frames that could be had, where the input is damaged
     */
    void run(Outlet outlet, Stop stop);
}
