package org.rhinewatch.core.dsc;

import java.util.List;
import java.util.Optional;
import org.rhinewatch.core.dsc.Field.Role;
import org.rhinewatch.core.identity.Mmsi;

/** Puts a call into one plain sentence. */
final class CallSentence {
    private static final int ACKNOWLEDGEMENT = 122;
    private static final int FIRST_NATURE = 100;
    private static final int VHF_CHANNEL = 90;
    private static final List<String> NATURES = List.of(
            "fire",
            "flooding",
            "collision",
            "grounding",
            "listing",
            "sinking",
            "adrift",
            "undesignated",
            "abandoning ship",
            "piracy",
            "man overboard",
            "unassigned",
            "EPIRB");

    private CallSentence() {}

    static String of(DscCall call) {
        boolean answer = call.symbol(Role.END_OF_SEQUENCE).orElseThrow() == ACKNOWLEDGEMENT;
        String casualty = call.casualty().map(Mmsi::toString).orElse("an unknown station");
        String parties = " from " + call.caller() + " to " + addressee(call);
        String text = switch (call.kind()) {
            case DISTRESS_ALERT -> "Distress alert from " + casualty + nature(call);
            case DISTRESS_ACKNOWLEDGEMENT ->
                call.casualty().equals(Optional.of(call.caller()))
                        ? casualty + " cancels its own distress alert"
                        : call.caller() + " acknowledges the distress alert of " + casualty + nature(call);
            case DISTRESS_RELAY ->
                (answer ? "Acknowledgement of a distress relay" : "Distress relay") + parties + " about " + casualty
                        + nature(call);
            case POSITION_REPLY -> "Position reply" + parties;
            default -> subject(call) + (answer ? " answered," : "") + parties + channel(call);
        };
        return text + ".";
    }

    private static String subject(DscCall call) {
        return switch (call.symbol(Role.TELECOMMAND_1).orElseThrow()) {
            case 103 -> "Polling call";
            case 104 -> "Unable to comply with a call";
            case 118 -> "Test call";
            case 121 -> "Position request";
            default ->
                switch (call.category()) {
                    case ROUTINE -> "Routine call";
                    case SHIPS_BUSINESS -> "Ship's business call";
                    case SAFETY -> "Safety call";
                    case URGENCY -> "Urgency call";
                    case DISTRESS -> "Call of distress priority";
                };
        };
    }

    private static String addressee(DscCall call) {
        return call.address()
                .map(address -> (call.format() == Format.GROUP ? "group " : "") + address)
                .orElse(call.format() == Format.AREA ? "an area" : "all ships");
    }

    private static String nature(DscCall call) {
        return " (" + NATURES.get(call.symbol(Role.NATURE).orElseThrow() - FIRST_NATURE) + ")";
    }

    private static String channel(DscCall call) {
        List<Integer> element = call.field(Role.FREQUENCY);
        return !element.isEmpty() && element.get(0) == VHF_CHANNEL
                ? ", channel " + (100 * element.get(1) + element.get(2))
                : "";
    }
}
