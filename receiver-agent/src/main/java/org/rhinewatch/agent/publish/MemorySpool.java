package org.rhinewatch.agent.publish;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.topic.FrameRecords;

/** A spool that lasts as long as the process, for frames that can be made again. */
public final class MemorySpool implements Spool {
    private static final int CAPACITY = 40_000;

    private final Deque<Frame> waiting = new ArrayDeque<>();
    private int taken;
    private long dropped;
    private boolean pressing;

    @Override
    public synchronized void add(Frame frame) {
        pressing |= !FrameRecords.isRoutine(frame);
        if (waiting.size() < CAPACITY) {
            waiting.add(frame);
        } else {
            dropped++;
        }
    }

    @Override
    public synchronized List<Frame> take(int most) {
        List<Frame> frames = new ArrayList<>();
        while (frames.size() < most && !waiting.isEmpty()) {
            frames.add(waiting.remove());
        }
        taken = frames.size();
        pressing &= !waiting.isEmpty();
        return frames;
    }

    @Override
    public synchronized boolean isPressing() {
        return pressing;
    }

    @Override
    public synchronized void confirm() {
        taken = 0;
    }

    @Override
    public synchronized long depth() {
        return (long) waiting.size() + taken;
    }

    @Override
    public synchronized long dropped() {
        return dropped;
    }

    @Override
    public String promise() {
        return "up to " + CAPACITY + " frames wait in memory";
    }
}
