package org.rhinewatch.simulator.acs;

import static java.util.Comparator.comparingDouble;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;

/** A ship or coast station that calls (§ 3.2) and is called (§ 3.3). The report leaves the times open. */
final class AcsStation {
    /** The "due time" of § 3.2.6, from the end of the last call. */
    static final int PATIENCE_MS = 120_000;

    /** A call that has been on hold for longer is not answered, for its caller is about to give up. */
    private static final int LONGEST_HOLD_MS = 90_000;

    private static final int HOLD_CHECK_MS = 1000;
    private static final int LONGEST_REACTION_MS = 12_000;

    private final Ether ether;
    private final Outfit own;
    private final SplittableRandom random;
    private final Consumer<Exchange> log;
    private final Scanner scanner;
    private final Map<Mmsi, List<Reading>> incoming = new HashMap<>();
    private @Nullable Attempt attempt;
    private Instant busyUntil = Instant.MIN;

    private record Reading(Sent call, double snrDb) {}

    private record Attempt(Mode mode, Exchange exchange) {}

    /** @param log is told of each sequence as it begins */
    AcsStation(Ether ether, Outfit own, SplittableRandom random, Consumer<Exchange> log) {
        this.ether = ether;
        this.own = own;
        this.random = random;
        this.log = log;
        scanner = new Scanner(ether, own.place(), own.bands(), random.split(), this::read);
    }

    AcsStation switchOn() {
        scanner.start();
        return this;
    }

    Mmsi mmsi() {
        return own.mmsi();
    }

    boolean has(Mode mode) {
        return own.modes().contains(mode);
    }

    boolean isBusy() {
        return attempt != null || ether.now().isBefore(busyUntil);
    }

    /** An on-going communication, during which calls go on hold. */
    void occupy(long millis) {
        busyUntil = ether.now().plusMillis(millis);
    }

    void call(Mmsi called, Mode mode) {
        call(called, mode, Set.of());
    }

    private void call(Mmsi called, Mode mode, Set<Working> ruledOut) {
        Map<HfBand, Optional<Working>> proposals = new LinkedHashMap<>();
        for (HfBand band : own.bands()) {
            Optional<Working> found = own.search(band, mode, called, ruledOut);
            if (Outfit.isCoast(called) || found.isPresent()) {
                proposals.put(band, found.filter(working -> !Outfit.isCoast(called)));
            }
        }
        List<Sent> calls = new ArrayList<>();
        proposals.forEach((band, working) -> {
            int left = proposals.size() - 1 - calls.size();
            int delayMs = calls.size() * Sent.TURN_MS;
            AcsMessage message = AcsMessage.call(
                    called, mmsi(), mode, left, working.orElse(null), working.isEmpty() ? own.place() : null);
            Sent sent = new Sent(ether.now().plusMillis(delayMs), band, own.place(), message);
            calls.add(sent);
            ether.after(delayMs, () -> ether.send(sent));
        });
        if (!calls.isEmpty()) {
            await(new Attempt(mode, new Exchange(calls, null, !ruledOut.isEmpty())));
        }
    }

    private void await(Attempt begun) {
        List<Sent> calls = begun.exchange.calls();
        attempt = begun;
        log.accept(begun.exchange);
        scanner.muteUntil(calls.get(calls.size() - 1).end());
        ether.after((calls.size() - 1L) * Sent.TURN_MS + Sent.LENGTH_MS + PATIENCE_MS, () -> {
            if (begun.equals(attempt)) {
                attempt = null;
            }
        });
    }

    private void read(Sent sent, double snrDb) {
        AcsMessage message = sent.message();
        if (!message.to().equals(mmsi())) {
            return;
        }
        if (!message.answer()) {
            countDown(new Reading(sent, snrDb));
        } else if (attempt != null && attempt.exchange.opening().to().equals(message.from())) {
            conclude(attempt, message);
        }
    }

    private void conclude(Attempt answered, AcsMessage answer) {
        attempt = null;
        if (!answer.isRefusal()) {
            converse();
        } else if (Outfit.isCoast(mmsi())
                && answered.mode == Mode.J3E
                && answer.secondTelecommand() == Refusal.CHANNEL.symbol()
                && !answered.exchange.secondProposal()) {
            Set<Working> tried = answered.exchange.calls().stream()
                    .flatMap(call -> Stream.ofNullable(call.message().working()))
                    .collect(Collectors.toSet());
            int reactionMs = reactionMs();
            occupy(reactionMs + 1L);
            ether.after(reactionMs, () -> call(answer.from(), Mode.J3E, tried));
        }
    }

    /** § 3.3.1 and § 3.3.2: each call that is read sets the timer anew. */
    private void countDown(Reading reading) {
        Mmsi caller = reading.call.message().from();
        List<Reading> readings = incoming.computeIfAbsent(caller, unused -> new ArrayList<>());
        readings.add(reading);
        int count = readings.size();
        ether.after((long) reading.call.message().callsLeft() * Sent.TURN_MS + 1, () -> {
            if (readings.size() == count) {
                incoming.remove(caller);
                attend(readings, ether.now().plusMillis(LONGEST_HOLD_MS));
            }
        });
    }

    /** § 3.3.3 and on. The answer goes out on the band that was heard best. */
    private void attend(List<Reading> readings, Instant latest) {
        if (isBusy()) {
            if (ether.now().isBefore(latest)) {
                ether.after(HOLD_CHECK_MS, () -> attend(readings, latest));
            }
            return;
        }
        List<Sent> bestFirst = readings.stream()
                .sorted(comparingDouble(Reading::snrDb).reversed())
                .map(Reading::call)
                .toList();
        AcsMessage answer = new Response(own, bestFirst).message();
        int reactionMs = reactionMs();
        occupy((long) reactionMs + Sent.TURN_MS);
        ether.after(reactionMs, () -> {
            Sent sent = new Sent(ether.now(), bestFirst.get(0).band(), own.place(), answer);
            scanner.muteUntil(sent.end());
            ether.send(sent);
            if (!answer.isRefusal()) {
                converse();
            }
        });
    }

    private void converse() {
        occupy(random.nextInt(30_000, 150_000));
    }

    private int reactionMs() {
        return random.nextInt(1000, LONGEST_REACTION_MS);
    }
}
