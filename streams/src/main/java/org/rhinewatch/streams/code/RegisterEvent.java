package org.rhinewatch.streams.code;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Optional;
import org.rhinewatch.core.identity.RegisterUpdate;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.state.Route;

/** What {@link BlankRowTask} takes. Both kinds are rare, so all meet under one key. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "event")
@JsonSubTypes({
    @JsonSubTypes.Type(value = RegisterEvent.BlankRow.class, name = "blank-row"),
    @JsonSubTypes.Type(value = RegisterEvent.Check.class, name = "check")
})
public sealed interface RegisterEvent {
    String KEY = "register";

    Route<RegisterEvent> TOGETHER = Route.byKey("by-register", RegisterEvent.class, any -> KEY);

    static Optional<RegisterEvent> ofUpdate(RegisterUpdate update) {
        return update.row().withoutPlaceholders().lacksCallSign()
                ? Optional.of(new BlankRow(update))
                : Optional.empty();
    }

    static Optional<RegisterEvent> ofDispatch(Dispatch dispatch, boolean linked) {
        return needsCheck(dispatch) ? Optional.of(new Check(dispatch, linked)) : Optional.empty();
    }

    static boolean needsCheck(Dispatch dispatch) {
        return dispatch.to().rule() == Rule.ATIS_UNREGISTERED;
    }

    record BlankRow(RegisterUpdate update) implements RegisterEvent {}

    /** @param linked AIS gives the code to a ship, whose rows have been looked up by her MMSI */
    record Check(Dispatch dispatch, boolean linked) implements RegisterEvent {}
}
