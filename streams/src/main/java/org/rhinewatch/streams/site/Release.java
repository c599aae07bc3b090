package org.rhinewatch.streams.site;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.result.Verdict;
import org.rhinewatch.streams.state.Route;

/** What meets under a frame before its verdict is published: the rules' proposal, and each witness's site's answer. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "part")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Release.Proposal.class, name = "proposal"),
    @JsonSubTypes.Type(value = Release.Answer.class, name = "answer")
})
public sealed interface Release {
    Route<Release> BY_FRAME = Route.byKey("by-frame", Release.class, Release::leader);

    FrameRef leader();

    /** @param witnesses the hearings on which the verdict's violation rests, if it has one */
    record Proposal(Verdict verdict, List<FrameRef> witnesses) implements Release {
        @Override
        public FrameRef leader() {
            return verdict.frame();
        }
    }

    record Answer(
            FrameRef leader, FrameRef witness, @Nullable Objection objection) implements Release {}
}
