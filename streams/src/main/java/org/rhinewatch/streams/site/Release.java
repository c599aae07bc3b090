package org.rhinewatch.streams.site;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.state.Route;

/** What meets under a frame before its verdict is published: the rules' proposal, and each witness's site's answer. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "part")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Release.Proposal.class, name = "proposal"),
    @JsonSubTypes.Type(value = Release.Answer.class, name = "answer"),
    @JsonSubTypes.Type(value = Release.Weather.class, name = "weather")
})
public sealed interface Release {
    Route<Release> BY_FRAME = Route.byKey("by-frame", Release.class, Release::leader);

    FrameRef leader();

    /**
     * @param witnesses the hearings on which the verdict's violation rests, if it has one
     * @param neighbours the sites that were asked about a duct
     */
    record Proposal(Verdict verdict, List<FrameRef> witnesses, List<SiteId> neighbours) implements Release {
        public Proposal {
            neighbours = Json.listOrEmpty(neighbours);
        }

        @Override
        public FrameRef leader() {
            return verdict.frame();
        }
    }

    /** @param withoutAis the site heard none just then, so it could not have noticed a duct */
    record Answer(
            FrameRef leader, FrameRef witness, @Nullable Objection objection, boolean withoutAis) implements Release {}

    /** A neighbour's word on the duct, for witnesses without AIS. */
    record Weather(FrameRef leader, SiteId site, boolean ducting) implements Release {}
}
