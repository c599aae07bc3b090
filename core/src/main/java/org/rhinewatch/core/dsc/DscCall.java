package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** A DSC call of one of the layouts of ITU-R M.493-16. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public sealed interface DscCall {
    /** @param symbols one format specifier, the content and one end-of-sequence symbol */
    static Optional<DscCall> parse(List<Integer> symbols) {
        return parse(symbols, List.of());
    }

    static Optional<DscCall> parse(List<Integer> symbols, List<Integer> expansion) {
        return Layouts.ofCall(symbols).map(layout -> new CallReader(layout, symbols, Expansion.of(expansion)).call());
    }

    /** Two decimal digits for each symbol (Report 1159, Table II). */
    static String digits(List<Integer> symbols) {
        return symbols.stream().map(pair -> (pair < 10 ? "0" : "") + pair).collect(Collectors.joining());
    }

    Mmsi caller();

    @JsonProperty
    Category category();

    @JsonUnwrapped
    Addressee to();

    /** The name of its record in words, such as "distress-alert". */
    @JsonProperty("call")
    default String kind() {
        return getClass().getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** Where the caller says that it is. A relay's position is the casualty's, and so is not this. */
    default Optional<Position> callerPosition() {
        return Optional.empty();
    }

    /** The call in plain words. */
    default String sentence() {
        return CallSentence.of(this);
    }

    /** The calls of a distress. In a relay or an acknowledgement the casualty is not the caller. */
    sealed interface OfDistress extends DscCall {
        @JsonUnwrapped
        Distress distress();

        @Override
        default Category category() {
            return Category.DISTRESS;
        }
    }

    record DistressAlert(Addressee to, Mmsi caller, Distress distress) implements OfDistress {
        @Override
        public Optional<Position> callerPosition() {
            return distress.fix().credible();
        }
    }

    record DistressAcknowledgement(Addressee to, Mmsi caller, Distress distress) implements OfDistress {}

    /** A station's acknowledgement of its own alert. */
    record DistressCancel(Addressee to, Mmsi caller, Distress distress) implements OfDistress {}

    /** A man-overboard device relays for itself. */
    record DistressRelay(Addressee to, Mmsi caller, Distress distress, Ending ending) implements OfDistress {}

    /** To one station, a group, an area or all ships; tests, polling, position requests and their answers among them. */
    record GeneralCall(
            Addressee to,
            Category category,
            Mmsi caller,
            Telecommand telecommand,
            Reason reason,
            @JsonUnwrapped Proposal proposal,
            Ending ending)
            implements DscCall {
        @Override
        public Optional<Position> callerPosition() {
            return proposal.crediblePosition();
        }
    }

    record PositionReply(
            Addressee to,
            Category category,
            Mmsi caller,
            @JsonUnwrapped Fix fix) implements DscCall {
        @Override
        public Optional<Position> callerPosition() {
            return fix.credible();
        }
    }

    /** @param durationS of the telephone call, in the answer that ends it */
    record AutomaticService(
            Addressee to,
            Category category,
            Mmsi caller,
            Telecommand telecommand,
            Reason reason,
            @JsonUnwrapped Proposal proposal,
            @Nullable Integer durationS,
            String number,
            Ending ending)
            implements DscCall {}

    /** One call of a sequence over the bands (ITU-R M.2531 §3.2.3). */
    record AcsCall(
            Addressee to,
            Category category,
            Mmsi caller,
            Telecommand mode,
            int callsLeft,
            @JsonUnwrapped Proposal proposal)
            implements DscCall {
        @Override
        public Optional<Position> callerPosition() {
            return proposal.crediblePosition();
        }
    }

    /**
     * Only on MF and HF is it surely that: an old VHF set refuses a call about ship's business with the same symbols.
     *
     * @param mode {@link Telecommand#UNABLE_TO_COMPLY} in a refusal
     */
    record AcsAnswer(
            Addressee to,
            Category category,
            Mmsi caller,
            Telecommand mode,
            Reason reason,
            @JsonUnwrapped Proposal proposal)
            implements DscCall {}
}
