package org.rhinewatch.core.dsc;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.dsc.Field.Role;
import org.rhinewatch.core.identity.Mmsi;

/** Makes the typed call of symbols that fit a layout. */
record CallReader(Layout layout, List<Integer> symbols, Expansion expansion) {
    private static final int NO_CALLS_LEFT = 120;
    private static final int MOST_CALLS_LEFT = 5;
    private static final int ODD_NUMBER = 105;

    DscCall call() {
        Mmsi caller = identity(Role.SELF).orElseThrow();
        Addressee to = new Addressee(
                coded(Format.class, Role.FORMAT),
                identity(Role.ADDRESS)
                        .filter(address -> !address.equals(Mmsi.of(0)))
                        .orElse(null),
                Addressee.Area.read(DscCall.digits(field(Role.AREA))));
        Mmsi casualty = identity(Role.CASUALTY).orElse(null);
        return switch (layout.kind()) {
            case DISTRESS_ALERT -> new DscCall.DistressAlert(to, caller, distress(caller));
            case DISTRESS_ACKNOWLEDGEMENT ->
                caller.equals(casualty)
                        ? new DscCall.DistressCancel(to, caller, distress(casualty))
                        : new DscCall.DistressAcknowledgement(to, caller, distress(casualty));
            case DISTRESS_RELAY -> new DscCall.DistressRelay(to, caller, distress(casualty), ending());
            case POSITION_REPLY -> new DscCall.PositionReply(to, coded(Category.class, Role.CATEGORY), caller, fix());
            case AUTOMATIC_SERVICE -> service(to, caller);
            default -> general(to, caller);
        };
    }

    private DscCall general(Addressee to, Mmsi caller) {
        Category category = coded(Category.class, Role.CATEGORY);
        Telecommand first = coded(Telecommand.class, Role.TELECOMMAND_1);
        Proposal proposal = proposal(field(Role.FREQUENCY));
        int callsLeft = field(Role.TELECOMMAND_2).get(0) - NO_CALLS_LEFT;
        if (category == Category.SHIPS_BUSINESS && to.format() == Format.INDIVIDUAL) {
            if (ending() != Ending.ANSWER && callsLeft >= 0 && callsLeft <= MOST_CALLS_LEFT) {
                return new DscCall.AcsCall(to, category, caller, first, callsLeft, proposal);
            }
            boolean onVhf = first == Telecommand.FM
                    || first == Telecommand.FM_DUPLEX
                    || proposal.tunings().stream().anyMatch(tuning -> tuning.vhfChannel() != null);
            if (ending() == Ending.ANSWER && !onVhf && (first.isAcsMode() || first == Telecommand.UNABLE_TO_COMPLY)) {
                return new DscCall.AcsAnswer(to, category, caller, first, reason(), proposal);
            }
        }
        return new DscCall.GeneralCall(to, category, caller, first, reason(), proposal, ending());
    }

    private DscCall service(Addressee to, Mmsi caller) {
        Telecommand first = coded(Telecommand.class, Role.TELECOMMAND_1);
        List<Integer> message = field(Role.FREQUENCY);
        boolean timed = first == Telecommand.END_OF_CALL
                && ending() == Ending.ANSWER
                && message.size() >= 3
                && SymbolSet.DIGITS.contains(message.get(0));
        List<Integer> number = field(Role.NUMBER);
        return new DscCall.AutomaticService(
                to,
                Category.ROUTINE,
                caller,
                first,
                reason(),
                proposal(timed ? List.of() : message),
                timed ? 3600 * message.get(0) + 60 * message.get(1) + message.get(2) : null,
                DscCall.digits(number.subList(1, number.size())).substring(number.get(0) == ODD_NUMBER ? 1 : 0),
                ending());
    }

    private Proposal proposal(List<Integer> elements) {
        int split = elements.size() < 6 ? elements.size() : elements.size() / 2;
        return new Proposal(
                Tuning.read(elements.subList(0, split)),
                Tuning.read(elements.subList(split, elements.size())),
                field(Role.POSITION).isEmpty() ? null : fix());
    }

    private Distress distress(@Nullable Mmsi casualty) {
        return new Distress(
                casualty, coded(Nature.class, Role.NATURE), fix(), coded(Telecommand.class, Role.FOLLOW_UP));
    }

    private Fix fix() {
        return Fix.read(field(Role.POSITION), field(Role.TIME), expansion.decimals());
    }

    private Reason reason() {
        return Coded.find(Reason.class, field(Role.TELECOMMAND_2).get(0)).orElse(Reason.NONE);
    }

    private Ending ending() {
        return coded(Ending.class, Role.END_OF_SEQUENCE);
    }

    private <E extends Enum<E> & Coded> E coded(Class<E> type, Role role) {
        return Coded.find(type, field(role).get(0)).orElseThrow();
    }

    private Optional<Mmsi> identity(Role role) {
        return field(role).stream()
                .findFirst()
                .filter(SymbolSet.DIGITS::contains)
                .map(first -> new Mmsi(DscCall.digits(field(role)).substring(0, 9)));
    }

    private List<Integer> field(Role role) {
        return layout.read(role, symbols);
    }
}
