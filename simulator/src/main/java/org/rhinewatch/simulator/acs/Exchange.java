package org.rhinewatch.simulator.acs;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sequence of calls and its answer, as it really was.
 *
 * @param secondProposal the coast station tries again, since the ship could use none of its frequencies (§ 3.5.3)
 */
public record Exchange(List<Sent> calls, @Nullable Sent answer, boolean secondProposal) {
    public List<Sent> sent() {
        return Stream.concat(calls.stream(), Stream.ofNullable(answer)).toList();
    }

    public AcsMessage opening() {
        return calls.get(0).message();
    }
}
