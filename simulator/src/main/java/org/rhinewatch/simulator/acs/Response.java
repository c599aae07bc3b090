package org.rhinewatch.simulator.acs;

import static org.rhinewatch.core.channel.HfBand.MHZ_2;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a called station answers (§ 3.3.4 and § 3.4).
 *
 * @param calls those of one sequence that it read, the best first
 */
record Response(Outfit own, List<Sent> calls) {
    AcsMessage message() {
        AcsMessage call = calls.get(0).message();
        Optional<Mode> mode = own.modes().stream()
                .filter(available -> available.symbol() == call.firstTelecommand())
                .findFirst();
        if (mode.isEmpty()) {
            return call.refused(Refusal.MODE, null);
        }
        Optional<Working> working = Outfit.isCoast(call.from()) ? toCoast() : toShip(mode.get());
        if (working.isEmpty()) {
            return call.refused(Outfit.isCoast(own.mmsi()) ? Refusal.BUSY : Refusal.CHANNEL, own.place());
        }
        return own.operator()
                .get()
                .map(reason -> call.refused(reason, Outfit.isCoast(own.mmsi()) ? null : own.place()))
                .orElseGet(() -> call.accepted(working.get()));
    }

    /** § 3.4.1: a ship only checks what the coast station proposed, on the two best bands. */
    private Optional<Working> toCoast() {
        return proposed(calls.get(0)).or(() -> secondBest().flatMap(this::proposed));
    }

    /** § 3.4.2: the second best band counts only where the best is MF. */
    private Optional<Working> toShip(Mode mode) {
        Sent best = calls.get(0);
        return within(best, mode)
                .or(() -> secondBest().filter(second -> best.band() == MHZ_2).flatMap(second -> within(second, mode)));
    }

    /** A ship looks for no other frequency on MF, where they are few. */
    private Optional<Working> within(Sent call, Mode mode) {
        boolean searches = Outfit.isCoast(own.mmsi()) || call.band() != MHZ_2;
        return proposed(call)
                .or(() ->
                        searches ? own.search(call.band(), mode, call.message().from(), Set.of()) : Optional.empty());
    }

    private Optional<Working> proposed(Sent call) {
        return Optional.ofNullable(call.message().working())
                .filter(working -> own.isClear(working.receiveHz()))
                .map(Working::reversed);
    }

    private Optional<Sent> secondBest() {
        return calls.stream().skip(1).findFirst();
    }
}
