package org.rhinewatch.agent.publish;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.rhinewatch.agent.notice.Hourly;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.publish.Segment.Line;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.topic.FrameRecords;

/**
 * Writes each frame to disk before it is sent, and deletes a file once the server has all of it. What was confirmed is
 * not written down, so after a crash some frames go twice, which the server counts once.
 */
public final class DiskSpool implements Spool {
    static final int SEGMENT_BYTES = 1 << 20;

    /** So many of the newest frames are also kept in memory, to go before the backlog. */
    private static final int FRESH_FRAMES = 1_000;

    private static final long SHORTEST_FILE_NANOS = Duration.ofSeconds(10).toNanos();

    private final SpoolFolder folder;
    private final long limitBytes;
    private final Notices notices;

    /** In the order of sending. */
    private final NavigableSet<Segment> segments = new TreeSet<>(
            Comparator.<Segment, Lane>comparing(segment -> segment.lane).thenComparingLong(segment -> segment.number));

    private final Map<Lane, Segment> open = new EnumMap<>(Lane.class);
    private final Deque<Line> freshDistress = new ArrayDeque<>();
    private final Deque<Line> fresh = new ArrayDeque<>();
    private final List<Line> taken = new ArrayList<>();

    private long nextNumber;
    private long bytes;
    private long dropped;
    private boolean pressing;

    private DiskSpool(SpoolFolder folder, long limitBytes, Notices notices) throws IOException {
        this.folder = folder;
        this.limitBytes = limitBytes;
        this.notices = new Hourly(notices);
        for (Segment segment : folder.recover()) {
            segments.add(segment);
            bytes += segment.bytes();
            nextNumber = segment.number + 1;
            removeIfSettled(segment, 0);
        }
    }

    public static DiskSpool in(Path folder, long limitBytes, Notices notices) {
        try {
            return new DiskSpool(SpoolFolder.claim(folder), limitBytes, notices);
        } catch (IOException e) {
            throw Problem.failure("The spool " + folder + " cannot be used: " + Problem.reason(e)
                    + "; name another folder as 'spool' in the site file.");
        }
    }

    @Override
    public void add(Frame frame) {
        Lane lane = Lane.of(frame);
        String json = FrameJson.write(frame);
        synchronized (this) {
            Deque<Line> newest = lane == Lane.DISTRESS ? freshDistress : fresh;
            newest.add(write(lane, json));
            pressing |= !FrameRecords.isRoutine(frame);
            dropped += newest.size() > FRESH_FRAMES && newest.remove().segment() == null ? 1 : 0;
            while (bytes > limitBytes) {
                shed(Lane.DISTRESS);
            }
        }
    }

    /** Distress goes alone, so that nothing slows it. */
    @Override
    public List<Frame> take(int most) {
        List<Line> lines;
        synchronized (this) {
            takeFresh(freshDistress, most);
            takeWritten(true, taken.isEmpty() ? most : 0);
            if (taken.isEmpty()) {
                takeFresh(fresh, most);
                takeWritten(false, most);
            }
            lines = List.copyOf(taken);
            pressing &= !fresh.isEmpty() || !freshDistress.isEmpty();
        }
        List<Frame> frames = new ArrayList<>();
        for (Line line : lines) {
            try {
                frames.add(FrameJson.read(Objects.requireNonNullElse(line.json(), "")));
            } catch (IllegalArgumentException damaged) {
                lose(1, "The spool holds damaged lines, as after a power cut; they are left out.");
            }
        }
        return frames;
    }

    @Override
    public synchronized boolean isPressing() {
        return pressing;
    }

    @Override
    public synchronized void confirm() {
        List<Segment> homes =
                taken.stream().map(Line::segment).filter(Objects::nonNull).toList();
        taken.clear();
        homes.forEach(Segment::settle);
        homes.stream().distinct().forEach(segment -> removeIfSettled(segment, SHORTEST_FILE_NANOS));
    }

    @Override
    public synchronized long depth() {
        return segments.stream().mapToLong(Segment::untaken).sum()
                + taken.size()
                + List.of(fresh, freshDistress).stream()
                        .flatMap(Deque::stream)
                        .filter(line -> line.segment() == null)
                        .count();
    }

    @Override
    public synchronized long dropped() {
        return dropped;
    }

    @Override
    public String promise() {
        return "frames wait in " + folder.path();
    }

    @Override
    public boolean isDurable() {
        return true;
    }

    /** The disk is waited for outside the lock, since the radios cannot wait. */
    @Override
    public void tidy() {
        List<FileDescriptor> files = new ArrayList<>();
        synchronized (this) {
            List.copyOf(open.values()).forEach(segment -> removeIfSettled(segment, SHORTEST_FILE_NANOS));
            open.values().forEach(segment -> attempt(() -> segment.descriptor().ifPresent(files::add)));
        }
        for (FileDescriptor file : files) {
            try {
                file.sync();
            } catch (SyncFailedException e) {
                if (file.valid()) {
                    complain(e);
                }
            }
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(open.values()).forEach(segment -> removeIfSettled(segment, 0));
        open.values().forEach(segment -> attempt(segment::finish));
        attempt(folder::close);
    }

    /** A frame that the disk will not take still goes out while it is fresh. */
    private Line write(Lane lane, String json) {
        while (true) {
            try {
                Segment segment = segmentFor(lane);
                long before = segment.bytes();
                Line line = segment.append(json);
                bytes += segment.bytes() - before;
                return line;
            } catch (IOException e) {
                Segment torn = open.remove(lane);
                if (torn != null) {
                    attempt(torn::finish);
                    removeIfSettled(torn, 0);
                }
                if (!folder.isFull() || !shed(lane)) {
                    complain(e);
                    return new Line(null, 0, json);
                }
            }
        }
    }

    private Segment segmentFor(Lane lane) throws IOException {
        Segment segment = open.get(lane);
        if (segment != null && segment.bytes() < Math.min(SEGMENT_BYTES, limitBytes / 16)) {
            return segment;
        }
        if (segment != null) {
            segment.finish();
            removeIfSettled(segment, 0);
        }
        Segment next = Segment.create(folder.path(), lane, nextNumber++);
        open.put(lane, next);
        segments.add(next);
        return next;
    }

    /** Gives up the oldest file of the lane that matters least, unless that matters more than this one. */
    private boolean shed(Lane forTheSakeOf) {
        if (segments.isEmpty() || segments.last().lane.compareTo(forTheSakeOf) < 0) {
            return false;
        }
        Lane lane = segments.last().lane;
        Segment oldest = segments.stream()
                .filter(segment -> segment.lane == lane)
                .findFirst()
                .orElseThrow();
        remove(oldest);
        lose(
                oldest.untaken(),
                lane == Lane.ROUTINE
                        ? "The spool is full, so the oldest routine AIS reports are given up."
                        : "The spool is full and holds no routine AIS reports, so its oldest " + lane
                                + " frames are given up.");
        return true;
    }

    private void takeFresh(Deque<Line> newest, int most) {
        while (taken.size() < most && !newest.isEmpty()) {
            Line line = newest.remove();
            if (line.segment() != null) {
                line.segment().markTaken(line.index());
            }
            taken.add(line);
        }
    }

    private void takeWritten(boolean distress, int most) {
        for (Segment segment = segments.isEmpty() ? null : segments.first();
                segment != null && taken.size() < most && (!distress || segment.lane == Lane.DISTRESS);
                segment = segments.higher(segment)) {
            try {
                taken.addAll(segment.take(most - taken.size()));
            } catch (IOException e) {
                remove(segment);
                lose(
                        segment.untaken(),
                        "A file of the spool cannot be read, and is given up: " + Problem.reason(e) + ".");
            }
        }
    }

    private void removeIfSettled(Segment segment, long leastAgeNanos) {
        if (segment.unsettled() == 0
                && (!segment.isOpen() || System.nanoTime() - segment.openedNanos >= leastAgeNanos)) {
            remove(segment);
        }
    }

    private void remove(Segment segment) {
        if (segments.remove(segment)) {
            open.remove(segment.lane, segment);
            List.of(fresh, freshDistress).forEach(newest -> newest.removeIf(line -> segment.equals(line.segment())));
            bytes -= segment.bytes();
            attempt(segment::delete);
        }
    }

    private synchronized void lose(int frames, String sentence) {
        dropped += frames;
        if (frames > 0) {
            notices.say(sentence);
        }
    }

    private void complain(IOException cause) {
        notices.say("The spool " + folder.path() + " cannot be written: " + Problem.reason(cause) + ".");
    }

    private interface DiskWork {
        void run() throws IOException;
    }

    private void attempt(DiskWork work) {
        try {
            work.run();
        } catch (IOException e) {
            complain(e);
        }
    }
}
