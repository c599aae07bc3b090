package org.rhinewatch.agent.radio;

import java.io.IOException;

/** A way to reach a radio, which can be opened again and again. */
interface Link {
    /** @throws IOException with a clause that tells the user the cause */
    Connection open() throws IOException;

    interface Connection extends AutoCloseable {
        /**
         * Waits for bytes, and gives at least one.
         *
         * @throws IOException with a clause for the user, also where the stream has ended
         */
        int read(byte[] buffer) throws IOException;

        /** May be called twice and from any thread; it ends a read that waits. */
        @Override
        void close();
    }
}
