package org.rhinewatch.store.evidence;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.Speaker;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.identity.Identities;
import org.rhinewatch.store.identity.Identity;
import org.rhinewatch.store.identity.Match;
import org.rhinewatch.store.page.Selection;

/** Decides whom a case's documents may name. */
@Singleton
class Senders {
    /** These say that the code's owner may not be the sender. */
    private static final Set<Rule> OF_A_STRAY_CODE = Set.of(Rule.ATIS_CLONED, Rule.ATIS_POSITION);

    private static final Duration AIS_HOLDS = Duration.ofDays(30);

    private final Identities identities;

    Senders(Identities identities) {
        this.identities = identities;
    }

    /** What a finding knows her by, and its day. */
    private record Clue(LinkKind kind, String value, Instant day) {}

    /** One MMSI's case may span a sale or a reissue. Only what was hers, under her latest owner, is held against her. */
    Optional<Sender> of(Case summary, List<StoredFinding> standing) {
        Map<Clue, Optional<Identity>> known = new HashMap<>();
        IdentityHashMap<StoredFinding, Identity> senders = new IdentityHashMap<>();
        for (StoredFinding finding : standing) {
            clueOf(summary, finding)
                    .flatMap(clue -> known.computeIfAbsent(clue, this::theOneShip))
                    .ifPresent(identity -> senders.put(finding, identity));
        }
        return standing.stream()
                .filter(senders::containsKey)
                .max(Comparator.comparing(StoredFinding::until))
                .map(latest -> {
                    Identity her = Objects.requireNonNull(senders.get(latest));
                    return new Sender(
                            her,
                            basis(summary, latest),
                            standing.stream()
                                    .filter(finding -> isSame(her, senders.get(finding)))
                                    .toList());
                });
    }

    private static boolean isSame(Identity her, @Nullable Identity then) {
        return then != null
                && Objects.equals(her.owner(), then.owner())
                && history(her).equals(history(then));
    }

    /** The same on any day, unlike the codes that are shown. */
    private static Set<Identity.Identifier> history(Identity identity) {
        return identity.links().stream()
                .filter(link -> link.kind() != LinkKind.ATIS)
                .collect(Collectors.toSet());
    }

    private static Optional<Clue> clueOf(Case summary, StoredFinding finding) {
        Instant day = finding.until().truncatedTo(ChronoUnit.DAYS);
        Mmsi mmsi = summary.mmsi();
        if (mmsi != null) {
            // A finding has an MMSI and no vessel where another ship may have sent it.
            return mmsi.isPlaceholder() || (finding.mmsi() != null && finding.vessel() == null)
                    ? Optional.empty()
                    : Optional.of(new Clue(LinkKind.MMSI, mmsi.digits(), day));
        }
        // The register may give a code to a ship without giving her MMSI.
        Speaker speaker = finding.speaker();
        Holder holder = speaker == null ? null : speaker.vessel();
        return speaker == null
                        || holder == null
                        || !holder.basis().isRegistered()
                        || OF_A_STRAY_CODE.contains(Rule.named(finding.rule()))
                ? Optional.empty()
                : Optional.of(new Clue(LinkKind.ATIS, speaker.code().digits(), day));
    }

    /** Empty where two records fit, as when one ship sends another's MMSI. */
    private Optional<Identity> theOneShip(Clue clue) {
        List<Identity> fitting = withClue(clue, Duration.ZERO);
        if (fitting.isEmpty()) {
            // AIS of the weeks around will do, but a row of the register says itself on which days it holds.
            fitting = withClue(clue, AIS_HOLDS).stream()
                    .filter(one ->
                            one.links().stream().anyMatch(link -> !link.basis().isRegistered()))
                    .toList();
        }
        return fitting.size() != 1
                ? Optional.empty()
                : Optional.of(fitting.get(0)).map(one -> isListedOn(one, clue.day) ? one : one.withoutOwner());
    }

    private static boolean isListedOn(Identity identity, Instant day) {
        return identity.links().stream()
                .anyMatch(link -> link.basis().isRegistered()
                        && (link.first() == null || !link.first().isAfter(day))
                        && (link.last() == null || !link.last().isBefore(day)));
    }

    private List<Identity> withClue(Clue clue, Duration margin) {
        Selection days = new Selection(clue.day.minus(margin), clue.day.plus(margin.plusDays(1)), null, 20, null);
        return identities.search(clue.value, days).items().stream()
                .filter(one -> one.match() == Match.EXACT
                        && one.links().stream()
                                .anyMatch(link -> link.kind() == clue.kind
                                        && link.value().equals(clue.value)
                                        && (clue.kind == LinkKind.MMSI
                                                || link.basis().isRegistered())))
                .toList();
    }

    private static String basis(Case summary, StoredFinding latest) {
        if (summary.identifiedBy() != null) {
            return "By the officer " + summary.identifiedBy() + "; the signals themselves do not name her.";
        }
        Speaker speaker = latest.speaker();
        Holder holder = speaker == null ? null : speaker.vessel();
        return speaker == null || holder == null
                ? "By the MMSI in the signal."
                : "By the ATIS code " + speaker.code() + " in the signal, which is hers ("
                        + holder.basis().explanation() + ").";
    }
}
