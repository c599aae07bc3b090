package org.rhinewatch.simulator.acs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.site.Position;

/** A station's one ACS receiver (§ 3.1). It goes round its bands, and stays wherever it finds a dot pattern. */
final class Scanner {
    /** Six bands within two seconds. */
    private static final int DWELL_MS = 333;

    private static final double FADING_DB = 2;

    private final Ether ether;
    private final Position place;
    private final List<HfBand> bands;
    private final SplittableRandom random;
    private final ObjDoubleConsumer<Sent> reader;
    private Instant deafUntil = Instant.MIN;
    private int turn;

    /** @param reader gets each message that was read, with its signal to noise */
    Scanner(Ether ether, Position place, List<HfBand> bands, SplittableRandom random, ObjDoubleConsumer<Sent> reader) {
        this.ether = ether;
        this.place = place;
        this.bands = bands;
        this.random = random;
        this.reader = reader;
    }

    void start() {
        ether.after(random.nextInt(DWELL_MS), this::dwell);
    }

    /** While the station sends (§ 3.2.2). */
    void muteUntil(Instant end) {
        deafUntil = end;
    }

    private void dwell() {
        HfBand band = bands.get(turn);
        turn = (turn + 1) % bands.size();
        for (Sent sent : ether.recent()) {
            if (sent.band() == band && isInDotPattern(sent) && !ether.now().isBefore(deafUntil)) {
                double snrDb = snrDb(sent) + FADING_DB * random.nextGaussian();
                if (snrDb >= Propagation.READABLE_DB) {
                    Instant found = ether.now();
                    ether.after(Duration.between(found, sent.end()).toMillis(), () -> read(sent, found, snrDb));
                    return;
                }
            }
        }
        ether.after(DWELL_MS, this::dwell);
    }

    private boolean isInDotPattern(Sent sent) {
        return ether.now().isBefore(sent.time().plusMillis(Signal.DOT_PATTERN_MS));
    }

    private void read(Sent sent, Instant found, double snrDb) {
        boolean jammed = ether.recent().stream()
                .anyMatch(other -> !other.equals(sent)
                        && other.band() == sent.band()
                        && other.end().isAfter(found)
                        && snrDb - snrDb(other) < Propagation.READABLE_DB);
        if (!jammed && !deafUntil.isAfter(found)) {
            reader.accept(sent, snrDb);
        }
        dwell();
    }

    private double snrDb(Sent sent) {
        return Propagation.snrDb(sent.band(), sent.time(), sent.from(), place);
    }
}
