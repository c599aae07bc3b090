package org.rhinewatch.core.result;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.site.Site;
import org.rhinewatch.core.site.SiteId;

/**
 * Something that a rule found: one event, or a lasting condition from {@code time} to {@code until}.
 *
 * @param count how often it was seen
 * @param mmsi the station that it is about, where the signal itself says so
 * @param atis the sender's code, where it can be nobody else's
 * @param detail which of the rule's cases it is
 * @param message what happened
 * @param clause what it rests on
 */
public record Finding(
        String id,
        String rule,
        Kind kind,
        Instant time,
        Instant until,
        int count,
        boolean timeGuessed,
        List<SiteId> sites,
        @Nullable Channel channel,
        @Nullable Long frequencyHz,
        @Nullable Mmsi mmsi,
        @Nullable AtisCode atis,
        String detail,
        @JsonAlias("summary") Message message,
        String clause,
        Evidence evidence,
        @Nullable Incident incident)
        implements Result {
    /** The detail of one whose frames carry no proof at all, as those of a radio's audio or of a 0.1.0 agent. */
    public static final String UNPROVEN = "unproven";

    /** The detail of one whose sender never moves and never identifies itself. */
    public static final String FIXED_TRANSMITTER = "fixed-transmitter";

    /** The gravest first. */
    public enum Kind {
        @JsonProperty("violation")
        VIOLATION,
        /** Someone must act; nobody is accused. */
        @JsonProperty("alert")
        ALERT,
        /** Not sure enough to accuse, and kept off the default list. */
        @JsonProperty("possible")
        POSSIBLE,
        /** No finding to its readers: it stands on the vessel that it concerns. */
        @JsonProperty("remark")
        REMARK
    }

    /** The frames, the sites as they were declared, and the settings that were applied. */
    public record Evidence(List<FrameRef> frames, List<Site> sites, List<Setting> settings) {
        private static final int KEPT_AT_EACH_END = 25;

        /** Of a long run of frames, the first and the last are kept. */
        public Evidence {
            List<FrameRef> all = frames.stream().distinct().sorted().toList();
            frames = all.size() <= 2 * KEPT_AT_EACH_END
                    ? all
                    : Stream.concat(
                                    all.stream().limit(KEPT_AT_EACH_END),
                                    all.stream().skip(all.size() - KEPT_AT_EACH_END))
                            .toList();
        }
    }

    public record Setting(String name, String value) {}

    /** @param why ends the sentence, after a "but" */
    public Finding doubted(String doubt, Message why) {
        return with(id, Kind.POSSIBLE, doubt, message.within("but", why));
    }

    public Finding withId(String other) {
        return with(other, kind, detail, message);
    }

    private Finding with(String id, Kind kind, String detail, Message message) {
        return new Finding(
                id,
                rule,
                kind,
                time,
                until,
                count,
                timeGuessed,
                sites,
                channel,
                frequencyHz,
                mmsi,
                atis,
                detail,
                message,
                clause,
                evidence,
                incident);
    }

    public String summary() {
        return message.sentenceIn(Locale.ENGLISH);
    }

    @Override
    public String key() {
        return "finding/" + id;
    }
}
