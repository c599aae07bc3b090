package org.rhinewatch.agent.publish;

import java.util.List;
import org.rhinewatch.core.frame.Frame;

/** Keeps frames from when they are made until the server has confirmed them. Any thread may add; one takes. */
public interface Spool extends AutoCloseable {
    /** Never waits. What finds no room is counted. */
    void add(Frame frame);

    /** The frames to send next, which may be none. They stay in the spool until {@link #confirm}. */
    List<Frame> take(int most);

    /** Whether a frame that is not {@link FrameRecords#isRoutine routine} has come since the last {@link #take}. */
    boolean isPressing();

    /** The server has what was taken last. */
    void confirm();

    /** The frames that are not yet confirmed. */
    long depth();

    long dropped();

    /** What becomes of frames while the server is away, to end a sentence with. */
    String promise();

    /** Whether its frames outlast the process. */
    default boolean isDurable() {
        return false;
    }

    /** Is called every second. */
    default void tidy() {}

    @Override
    default void close() {}
}
