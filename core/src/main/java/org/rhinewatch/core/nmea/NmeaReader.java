package org.rhinewatch.core.nmea;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Joins the lines of one log or feed into AIS messages, ASM messages and DSC calls. A bad line is reported, and the rest goes on. */
public final class NmeaReader {
    /** Sequence numbers recur quickly, so a part that waits longer could be joined to another ship's. */
    private static final int LINES_TO_WAIT = 40;

    private final Consumer<LoggedMessage> messages;
    private final Consumer<BadLine> badLines;
    private final GpsClock gps = new GpsClock();
    private final Deque<Unfinished> unfinished = new ArrayDeque<>();
    private long lineNumber;
    private final SlotNumbering slots = new SlotNumbering();
    private Origin announced = Origin.UNKNOWN;
    private @Nullable LoggedMessage held;
    private @Nullable LoggedMessage lastCall;

    public record BadLine(long number, String reason) {}

    private record Unfinished(long line, List<Fragment> fragments, LogLine first, Origin origin) {
        Fragment last() {
            return fragments.get(fragments.size() - 1);
        }

        boolean isReplacedBy(Fragment start, LogLine other) {
            return start.count() > 1
                    && start.isOfSameKind(last())
                    && start.sequence().equals(last().sequence())
                    && start.channelCode().equals(last().channelCode())
                    && mayShareMessageWith(other);
        }

        boolean mayShareMessageWith(LogLine other) {
            return first.group() == null
                    || other.group() == null
                    || first.group().equals(other.group());
        }
    }

    public NmeaReader(Consumer<LoggedMessage> messages, Consumer<BadLine> badLines) {
        this.messages = messages;
        this.badLines = badLines;
    }

    public void accept(String line) {
        lineNumber++;
        giveUp(waiting -> waiting.line < lineNumber - LINES_TO_WAIT);
        String text = line.strip();
        while (!text.isEmpty() && !text.startsWith("#")) {
            LoggedMessage previous = held;
            held = null;
            try {
                LogLine parsed = LogLine.parse(text);
                if (parsed.sentence() != null && parsed.sentence().kind().equals("DSE")) {
                    LoggedMessage bare = lastCall;
                    expand(parsed.sentence());
                    previous = held != null && Objects.equals(previous, bare) ? null : previous;
                } else {
                    read(parsed, previous);
                }
                text = parsed.rest();
            } catch (IllegalArgumentException e) {
                announced = Origin.UNKNOWN;
                badLines.accept(new BadLine(lineNumber, String.valueOf(e.getMessage())));
                text = "";
            }
            if (previous != null) {
                messages.accept(previous);
            }
        }
    }

    /** A message is held back for one line, which may be its VSI or DSE sentence. A feed that pauses calls this. */
    public void flush() {
        LoggedMessage message = held;
        held = null;
        if (message != null) {
            messages.accept(message);
        }
    }

    public void finish() {
        flush();
        giveUp(waiting -> true);
    }

    private void read(LogLine line, @Nullable LoggedMessage previous) {
        Sentence sentence = line.sentence();
        Origin origin = line.origin().or(announced);
        announced = Origin.UNKNOWN;
        if (sentence == null) {
            announced = origin;
        } else if (Fragment.isCarriedBy(sentence)) {
            join(Fragment.of(sentence), line, origin);
        } else if (sentence.kind().equals("DSC")) {
            lastCall = new LoggedMessage(lineNumber, DscSentences.call(sentence), origin, gps.next());
            held = lastCall;
        } else if (sentence.kind().equals("PGHP")) {
            announced = Origin.ofGatehouse(sentence);
        } else if (sentence.kind().equals("VSI") && previous != null) {
            previous.accept(sentence);
        } else {
            gps.accept(sentence);
        }
    }

    /** A call whose expansion comes after a pause or after other lines is reported again with it. */
    private void expand(Sentence dse) {
        lastCall = Optional.ofNullable(lastCall)
                .filter(call -> call.line() >= lineNumber - LINES_TO_WAIT)
                .flatMap(call -> call.expandedBy(dse))
                .orElseThrow(() -> new IllegalArgumentException("this expansion follows no DSC call of its station"));
        held = lastCall;
    }

    private void join(Fragment fragment, LogLine line, Origin origin) {
        Unfinished message;
        if (fragment.number() == 1) {
            giveUp(waiting -> waiting.isReplacedBy(fragment, line));
            message = new Unfinished(lineNumber, new ArrayList<>(), line, origin);
        } else {
            message = unfinished.stream()
                    .filter(waiting -> fragment.follows(waiting.last()) && waiting.mayShareMessageWith(line))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("an earlier part of this message is missing"));
            unfinished.remove(message);
        }
        message.fragments.add(fragment);
        if (fragment.number() < fragment.count()) {
            unfinished.addFirst(message);
            return;
        }
        Arrival arrival = message.first.arrival().equals(Arrival.UNKNOWN) ? line.arrival() : message.first.arrival();
        held = new LoggedMessage(lineNumber, message.fragments, message.origin.or(origin), gps.next(), arrival, slots);
    }

    private void giveUp(Predicate<Unfinished> hopeless) {
        for (Unfinished waiting : unfinished.stream().filter(hopeless).toList()) {
            unfinished.remove(waiting);
            badLines.accept(new BadLine(waiting.line, "a later part of this message is missing"));
        }
    }
}
