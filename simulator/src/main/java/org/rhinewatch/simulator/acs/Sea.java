package org.rhinewatch.simulator.acs;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.rhinewatch.core.channel.HfBand;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;

/** A made-up coast station on the Dutch coast, and ships from there to Biscay and Norway, which call each other. */
public final class Sea {
    public static final Mmsi COAST = new Mmsi("002449990");
    public static final Position COAST_PLACE = new Position(52.10, 4.26);

    /** The first is near enough to have MF alone. */
    static final List<Position> SHIP_PLACES = List.of(
            new Position(52.6, 3.5),
            new Position(53.9, 4.4),
            new Position(50.2, -0.8),
            new Position(56.6, 3.1),
            new Position(48.9, -5.9),
            new Position(60.9, 2.3),
            new Position(45.1, -8.2));

    private static final List<Mode> WANTED =
            List.of(Mode.J3E, Mode.J3E, Mode.J3E, Mode.J3E, Mode.J3E, Mode.TELEX_FEC, Mode.TELEX_ARQ, Mode.DATA);

    /** So that two in five working frequencies are occupied. */
    private static final double LOUDEST_DB = Outfit.OCCUPIED_DB / 0.6;

    private final Ether ether;
    private final SplittableRandom random;
    private final long meanPauseMs;
    private final List<AcsStation> stations = new ArrayList<>();
    private final List<Exchange> begun = new ArrayList<>();

    /** @param meanPause between two operators' wishes to call; the first comes at the start */
    public Sea(Instant start, Duration meanPause, long seed) {
        ether = new Ether(start);
        random = new SplittableRandom(seed);
        meanPauseMs = meanPause.toMillis();
        launch(COAST, COAST_PLACE, List.of(HfBand.values()), EnumSet.allOf(Mode.class));
        for (int i = 0; i < SHIP_PLACES.size(); i++) {
            List<HfBand> bands = new ArrayList<>(i == 0 ? List.of(HfBand.MHZ_2) : List.of(HfBand.values()));
            if (i % 3 == 2) {
                // The report prescribes no order.
                Collections.reverse(bands);
            }
            launch(ship(i), SHIP_PLACES.get(i), bands, i % 2 == 0 ? EnumSet.of(Mode.J3E) : EnumSet.allOf(Mode.class));
        }
        ether.after(0, this::placeCall);
    }

    /** Runs on, and gives the calls and answers that began meanwhile. */
    public List<Sent> until(Instant end) {
        begun.clear();
        return ether.runUntil(end);
    }

    /** Runs on, and gives the exchanges that both began and ran their course meanwhile. */
    public List<Exchange> exchangesUntil(Instant end) {
        List<Sent> sent = until(end);
        List<Exchange> exchanges = new ArrayList<>();
        for (Exchange exchange : begun) {
            AcsMessage opening = exchange.opening();
            Instant last = exchange.calls().get(exchange.calls().size() - 1).end();
            Instant due = last.plusMillis(AcsStation.PATIENCE_MS);
            Optional<Sent> answer = sent.stream()
                    .filter(other -> other.message().answer()
                            && other.message().from().equals(opening.to())
                            && other.message().to().equals(opening.from())
                            && other.time().isAfter(last)
                            && other.time().isBefore(due))
                    .findFirst();
            if (due.isBefore(end)) {
                exchanges.add(new Exchange(exchange.calls(), answer.orElse(null), exchange.secondProposal()));
            }
        }
        return exchanges;
    }

    static Mmsi ship(int number) {
        return Mmsi.of(245_998_100 + 11L * number);
    }

    private void launch(Mmsi mmsi, Position place, List<HfBand> bands, Set<Mode> modes) {
        SplittableRandom own = random.split();
        long site = own.nextLong();
        Outfit outfit = new Outfit(
                mmsi,
                place,
                bands,
                modes,
                hertz -> new SplittableRandom(site + 31 * hertz + ether.now().getEpochSecond() / 300)
                        .nextDouble(LOUDEST_DB),
                () -> switch (own.nextInt(14)) {
                    case 0 -> Optional.of(Refusal.NO_OPERATOR);
                    case 1 -> Optional.of(Refusal.OPERATOR_AWAY);
                    default -> Optional.empty();
                });
        stations.add(new AcsStation(ether, outfit, own, begun::add).switchOn());
    }

    /** Ship to ship, ship to coast and coast to ship are equally likely. */
    private void placeCall() {
        int ship = random.nextInt(SHIP_PLACES.size());
        int other = (ship + random.nextInt(1, SHIP_PLACES.size())) % SHIP_PLACES.size();
        int kind = random.nextInt(3);
        AcsStation caller = stations.get(kind == 0 ? 0 : 1 + ship);
        AcsStation called = stations.get(kind == 1 ? 0 : 1 + other);
        Mode mode = WANTED.get(random.nextInt(WANTED.size()));
        if (!caller.isBusy()) {
            caller.call(called.mmsi(), caller.has(mode) ? mode : Mode.J3E);
        }
        ether.after(random.nextLong(2 * meanPauseMs), this::placeCall);
    }
}
