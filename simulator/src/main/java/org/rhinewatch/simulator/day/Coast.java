package org.rhinewatch.simulator.day;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.simulator.acs.DistressExercise;
import org.rhinewatch.simulator.acs.Exchange;
import org.rhinewatch.simulator.acs.Fault;
import org.rhinewatch.simulator.acs.Sea;
import org.rhinewatch.simulator.acs.Sent;
import org.rhinewatch.simulator.acs.Signal;
import org.rhinewatch.simulator.river.Station;

/** MF and HF at the coast site: ACS exchanges, each fault up to twice, and a distress exercise. */
record Coast(List<Signal> signals, List<Offence> offences) {
    private static final int EXCHANGES = 400;
    private static final int TIMES = 2;

    static Coast of(Spell period, long seed) {
        Coast coast = new Coast(new ArrayList<>(), new ArrayList<>());
        Duration pause = Duration.ofSeconds((long) Math.max(30, period.lengthS() / EXCHANGES));
        List<Fault> faults = List.of(Fault.values());
        int planted = 0;
        for (Exchange exchange :
                new Sea(Spell.instant(period.fromS()), pause, seed).exchangesUntil(Spell.instant(period.untilS()))) {
            List<Signal> lawful = exchange.sent().stream().map(Sent::signal).toList();
            if (planted < TIMES * faults.size() && Fault.fits(exchange)) {
                Fault fault = faults.get(planted % faults.size());
                planted += coast.plant(fault, exchange, lawful) ? 1 : 0;
            } else {
                coast.signals.addAll(lawful);
            }
        }
        List<Signal> exercise =
                DistressExercise.at(Spell.instant(period.part(0.3, 0).fromS()));
        coast.add(Rule.DISTRESS, new Offence.Sender(DistressExercise.CASUALTY), exercise, isHeard(exercise.get(0)));
        return coast;
    }

    /** Says whether the site heard the faulty call, and the first call, against which some faults only show. */
    private boolean plant(Fault fault, Exchange exchange, List<Signal> lawful) {
        List<Signal> faulty = fault.plantIn(exchange);
        boolean judgeable = isHeard(lawful.get(0))
                && faulty.stream().filter(signal -> !lawful.contains(signal)).allMatch(Coast::isHeard);
        add(Rule.named(fault.rule()), new Offence.Sender(fault.culprit(exchange)), faulty, judgeable);
        return judgeable;
    }

    private void add(Rule rule, Offence.Subject subject, List<Signal> sent, boolean judgeable) {
        List<Signal> inOrder =
                sent.stream().sorted(Comparator.comparing(Signal::time)).toList();
        signals.addAll(inOrder);
        offences.add(new Offence(
                rule, inOrder.get(0).time(), inOrder.get(inOrder.size() - 1).end(), subject, judgeable));
    }

    private static boolean isHeard(Signal signal) {
        return signal.heardAt(Station.COAST.position()).isPresent();
    }
}
