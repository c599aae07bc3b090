package org.rhinewatch.simulator.acs;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.dsc.Framing;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.site.Position;

/** One DSC call on the air. */
public record Signal(Instant time, long frequencyHz, Position from, List<Integer> symbols) {
    /** 200 bits, for every ACS call and answer, so that a scanning receiver finds it. */
    static final int DOT_PATTERN_MS = 2000;

    private static final int WORD_MS = 100;
    private static final double NOISE_DBFS = -60;

    /** Empty where its band is closed on the way there. */
    public Optional<Reception> heardAt(Position site) {
        double snrDb = Math.round(Propagation.snrDb(HfBand.of(frequencyHz).orElseThrow(), time, from, site));
        return Optional.of(new Reception(time, false, 0, null, frequencyHz, snrDb, NOISE_DBFS + snrDb, null, null))
                .filter(heard -> snrDb >= Propagation.READABLE_DB);
    }

    public Dsc body() {
        return new Dsc(symbols, null);
    }

    public Instant end() {
        return time.plusMillis(DOT_PATTERN_MS + (long) WORD_MS * Framing.words(symbols, List.of()).length);
    }
}
