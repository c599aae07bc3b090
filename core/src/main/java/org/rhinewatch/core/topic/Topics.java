package org.rhinewatch.core.topic;

import java.time.Duration;
import java.time.Instant;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.StationKind;

/** The names of the topics. */
public final class Topics {
    /** Frames as they happen. */
    public static final String LIVE_FRAMES = "rhinewatch.frames.live";
    /** Old frames, apart so that distress overtakes a week's backlog. */
    public static final String BACKLOG_FRAMES = "rhinewatch.frames.backlog";
    /** Records that are no valid frames, each with its reason. */
    public static final String REJECTED = "rhinewatch.frames.rejected";

    public static final String RESULTS = "rhinewatch.results";
    /** The distress lane: what the frames say of each casualty, and the incidents that come of it. */
    public static final String DISTRESS_SIGNALS = "rhinewatch.distress.signals";

    public static final String INCIDENTS = "rhinewatch.distress.incidents";

    public static final String SITES = "rhinewatch.reference.sites";
    public static final String REGISTER = "rhinewatch.reference.register";
    /** Its one record is the rule book. */
    public static final String RULES = "rhinewatch.reference.rules";

    /** The secret from which the sites' keys derive, and each revocation. */
    public static final String SIGNING = "rhinewatch.reference.signing";

    /** The consumer groups that store frames, results and incidents. */
    public static final String FRAMES_GROUP = "rhinewatch-ingest-frames";

    public static final String RESULTS_GROUP = "rhinewatch-ingest-results";
    public static final String INCIDENTS_GROUP = "rhinewatch-ingest-incidents";

    public static final String SECRET_KEY = "secret";

    private static final Duration LIVE_AGE = Duration.ofMinutes(2);

    private Topics() {}

    /** The topic for a frame that is published at {@code now}. */
    public static String of(Frame frame, Instant now) {
        boolean urgent = frame.body() instanceof Dsc
                || (frame.body() instanceof Ais ais && ais.mmsi().kind() == StationKind.BEACON);
        return urgent || frame.latestTime().isAfter(now.minus(LIVE_AGE)) ? LIVE_FRAMES : BACKLOG_FRAMES;
    }
}
