package org.rhinewatch.store.lead;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;

/**
 * Transmissions that sound alike, such as one side of a conversation or a lock's afternoon. The same ships fit each of them
 * by the same chance, so together they are one piece of evidence.
 */
final class Spell {
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final double SAME_OFFSET_HZ = 50;
    private static final int MINUTES_TO_PASS = 30;

    record Sent(Radio.Hearing hearing, @Nullable Channel channel, double offsetHz) {}

    private final List<Sent> members = new ArrayList<>();

    private double sumOfOffsetsHz;
    private @Nullable Map<Mmsi, float[]> odds;

    private Spell() {}

    /** @param all in the order of time */
    static List<Spell> of(List<Sent> all) {
        List<Spell> spells = new ArrayList<>();
        List<Spell> going = new ArrayList<>();
        for (Sent sent : all) {
            going.removeIf(spell -> spell.hasEndedBy(sent));
            Spell spell = going.stream()
                    .filter(each -> each.soundsLike(sent))
                    .findFirst()
                    .orElseGet(Spell::new);
            if (spell.members.isEmpty()) {
                spells.add(spell);
                going.add(spell);
            }
            spell.members.add(sent);
            spell.sumOfOffsetsHz += sent.offsetHz;
        }
        return spells;
    }

    List<Radio.Hearing> hearings() {
        return members.stream().map(Sent::hearing).toList();
    }

    double offsetHz() {
        return sumOfOffsetsHz / members.size();
    }

    Instant time() {
        return members.get(0).hearing.scene().time();
    }

    /** For each ship within earshot and each step of {@link Excess}, how much likelier it is if she sent it than if any of them did. */
    Map<Mmsi, float[]> odds() {
        if (odds == null) {
            odds = new HashMap<>();
            for (Sent member : members) {
                member.hearing.addTo(odds);
            }
            double usual = Math.max(
                    1,
                    odds.values().stream()
                            .mapToDouble(sums -> Math.exp(Excess.overall(Excess.map(sums, this::meanScore))))
                            .average()
                            .orElse(1));
            odds.replaceAll((ship, sums) -> Excess.map(sums, sum -> throughout(Math.exp(meanScore(sum)) / usual)));
        }
        return odds;
    }

    /** A ship that only passes by during a long spell fails it again and again. */
    private double throughout(double meanOdds) {
        long minutes = Duration.between(
                        time(), members.get(members.size() - 1).hearing.scene().time())
                .toMinutes();
        return Math.min(meanOdds, Math.pow(meanOdds, (double) Math.min(members.size(), 1 + minutes / MINUTES_TO_PASS)));
    }

    private double meanScore(double sum) {
        return sum / members.size() + Radio.OUT_OF_EARSHOT;
    }

    private boolean hasEndedBy(Sent next) {
        return members.get(members.size() - 1)
                .hearing
                .scene()
                .time()
                .plus(LONGEST_PAUSE)
                .isBefore(next.hearing.scene().time());
    }

    private boolean soundsLike(Sent next) {
        Sent first = members.get(0);
        return Objects.equals(first.channel, next.channel)
                && Math.abs(first.offsetHz - next.offsetHz) <= SAME_OFFSET_HZ
                && first.hearing.scene().isHeardLike(next.hearing.scene());
    }
}
