package org.rhinewatch.core.dsc;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Puts a call into one plain sentence. */
final class CallSentence {
    private CallSentence() {}

    static String of(DscCall call) {
        String to = addressee(call.to());
        String parties = " from " + call.caller() + " to " + to;
        String text;
        if (call instanceof DscCall.OfDistress distress) {
            text = distress(distress, parties);
        } else if (call instanceof DscCall.GeneralCall general) {
            text = general(general, to, parties);
        } else if (call instanceof DscCall.PositionReply reply) {
            text = call.caller()
                    + (reply.fix().position() == null
                            ? " gives " + to + " no position"
                            : " tells " + to + " its position: " + place(reply.fix()));
        } else if (call instanceof DscCall.AcsCall acs) {
            text = "ACS call" + parties
                    + (acs.callsLeft() == 0 ? ", the last" : ", " + acs.callsLeft() + " more to follow")
                    + offer(acs.mode(), acs.proposal());
        } else if (call instanceof DscCall.AcsAnswer answer) {
            text = answer.mode() == Telecommand.UNABLE_TO_COMPLY
                    ? refusal(call, to, answer.reason())
                    : call.caller() + (answer.proposal().tunings().isEmpty() ? " answers" : " accepts")
                            + " the ACS call of " + to + offer(answer.mode(), answer.proposal());
        } else {
            text = service((DscCall.AutomaticService) call, parties);
        }
        return text + ".";
    }

    private static String distress(DscCall.OfDistress call, String parties) {
        Distress distress = call.distress();
        String casualty = Objects.toString(distress.casualty(), "an unknown station");
        String plight = casualty + " (" + distress.nature().words() + ")"
                + (distress.fix().credible().isPresent() ? " at " + place(distress.fix()) : "");
        if (call instanceof DscCall.DistressRelay relay) {
            return (relay.ending() == Ending.ANSWER ? "Acknowledgement of a distress relay" : "Distress relay")
                    + parties + " about " + plight;
        }
        if (call instanceof DscCall.DistressCancel) {
            return casualty + " cancels its own distress alert";
        }
        return (call instanceof DscCall.DistressAlert
                        ? "Distress alert from "
                        : call.caller() + " acknowledges the distress alert of ")
                + plight;
    }

    private static String general(DscCall.GeneralCall call, String to, String parties) {
        if (call.telecommand() == Telecommand.UNABLE_TO_COMPLY) {
            return refusal(call, to, call.reason());
        }
        String subject = switch (call.telecommand()) {
            case POLLING -> "Polling call";
            case TEST -> "Test call";
            case POSITION -> "Position request";
            default ->
                switch (call.category()) {
                    case ROUTINE -> "Routine call";
                    case SHIPS_BUSINESS -> "Ship's business call";
                    case SAFETY -> "Safety call";
                    case URGENCY -> "Urgency call";
                    case DISTRESS -> "Call of distress priority";
                };
        };
        String head = call.ending() == Ending.ANSWER
                ? call.caller() + " answers the " + subject.toLowerCase(Locale.ROOT) + " of " + to
                : subject + parties;
        boolean noted = call.reason() != Reason.NONE && call.reason() != Reason.NO_REASON;
        return head + (noted ? " (" + call.reason().words() + ")" : "") + offer(call.telecommand(), call.proposal());
    }

    private static String service(DscCall.AutomaticService call, String parties) {
        String head = "Automatic service " + (call.ending() == Ending.ANSWER ? "answer" : "call") + parties
                + " for number " + call.number();
        return head
                + switch (call.telecommand()) {
                    case END_OF_CALL ->
                        call.durationS() == null ? ": end of call" : ": ended after " + call.durationS() + " s";
                    case UNABLE_TO_COMPLY ->
                        ": unable to comply (" + call.reason().words() + ")";
                    default -> offer(call.telecommand(), call.proposal());
                };
    }

    private static String refusal(DscCall call, String to, Reason reason) {
        return call.caller() + " cannot comply with the call of " + to + " (" + reason.words() + ")";
    }

    private static String offer(Telecommand mode, Proposal proposal) {
        boolean isMode = mode.isAcsMode() || mode == Telecommand.FM || mode == Telecommand.FM_DUPLEX;
        String tunings = proposal.tunings().stream().map(Tuning::toString).collect(Collectors.joining(" / "));
        Fix fix = proposal.fix();
        return (isMode ? ": " + mode.words() : "")
                + (tunings.isEmpty() ? "" : " on " + tunings)
                + (fix == null || fix.position() == null ? "" : ", from " + place(fix));
    }

    private static String addressee(Addressee to) {
        Addressee.Area area = to.area();
        return switch (to.format()) {
            case DISTRESS, ALL_SHIPS -> "all ships";
            case AREA ->
                area == null
                        ? "an area"
                        : "ships within " + area.southwardDeg() + "° south and " + area.eastwardDeg() + "° east of "
                                + area.northWest().inMinutes();
            case GROUP -> to.address() == null ? "a group" : "group " + to.address();
            case INDIVIDUAL, AUTOMATIC_SERVICE -> Objects.toString(to.address(), "the receiving station");
        };
    }

    private static String place(Fix fix) {
        return Objects.requireNonNull(fix.position()).inMinutes()
                + (fix.time() == null ? "" : ", " + fix.time() + " UTC");
    }
}
