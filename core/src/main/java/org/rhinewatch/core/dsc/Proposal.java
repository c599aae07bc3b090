package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.Position;

/**
 * A call's message 2: where the called station is to receive and transmit, or else the caller's position.
 *
 * @param fix null unless the message is a position, even an unknown one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Proposal(
        @Nullable Tuning receive,
        @Nullable Tuning transmit,
        @JsonUnwrapped @Nullable Fix fix) {
    public List<Tuning> tunings() {
        return Stream.of(receive, transmit).filter(Objects::nonNull).distinct().toList();
    }

    Optional<Position> crediblePosition() {
        return Optional.ofNullable(fix).flatMap(Fix::credible);
    }

    public List<Long> frequenciesHz() {
        return tunings().stream()
                .flatMap(tuning -> tuning.frequenciesHz().stream())
                .distinct()
                .toList();
    }
}
