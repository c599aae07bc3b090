package org.rhinewatch.streams.code;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSignCodes;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;

/** Weighs the claims to a code: the register first, then AIS. */
final class Ownership {
    /** How long before and after it was heard an AIS claim counts. Identities are reissued, so not for ever. */
    private static final int AIS_CLAIM_DAYS = 30;

    private Ownership() {}

    /** The vessels with the best claim on that day, each once. */
    static List<Holder> holders(
            CodeEvent.Heard heard, List<CodeEvent.Registered> entries, List<CodeEvent.Claimed> claims) {
        List<Holder> byAis = aisHolders(heard, claims);
        List<Holder> byRegister = entries.stream()
                .filter(entry -> heard.timeGuessed()
                        || isWithin(
                                heard.day(),
                                entry.row().validFrom(),
                                entry.row().validTo()))
                .map(entry -> holder(entry, byAis))
                .toList();
        for (Basis decisive : List.of(Basis.REGISTER, Basis.REGISTER_CALL_SIGN)) {
            List<Holder> settled = byRegister.stream()
                    .filter(holder -> holder.basis() == decisive)
                    .toList();
            if (!settled.isEmpty()) {
                return eachOnce(settled);
            }
        }
        return eachOnce(Stream.concat(byRegister.stream(), byAis.stream()).toList());
    }

    private static List<Holder> aisHolders(CodeEvent.Heard heard, List<CodeEvent.Claimed> claims) {
        List<CodeEvent.Claimed> current = claims.stream()
                .filter(claim -> heard.timeGuessed()
                        || claim.timeGuessed()
                        || isWithin(
                                heard.day(),
                                claim.first().minusDays(AIS_CLAIM_DAYS),
                                claim.last().plusDays(AIS_CLAIM_DAYS)))
                .toList();
        Set<Mmsi> expectedToUseCallSign = current.stream()
                .filter(claim -> claim.basis() == Basis.AIS_MMSI
                        && CallSignCodes.leavesToAnother(claim.callsign(), claim.code()))
                .map(CodeEvent.Claimed::mmsi)
                .collect(Collectors.toSet());
        return current.stream()
                .filter(claim -> claim.basis() != Basis.AIS_MMSI || !expectedToUseCallSign.contains(claim.mmsi()))
                .map(claim -> new Holder(claim.basis(), claim.mmsi(), claim.callsign(), null))
                .toList();
    }

    /** A row without an MMSI takes that of the one ship whose AIS sends its call sign. */
    private static Holder holder(CodeEvent.Registered entry, List<Holder> byAis) {
        RegisterRow row = entry.row();
        List<Holder> namesakes = eachOnce(byAis.stream()
                .filter(ship -> row.callsign() != null && row.callsign().equals(ship.callsign()))
                .toList());
        Mmsi mmsi =
                row.mmsi() == null && namesakes.size() == 1 ? namesakes.get(0).mmsi() : row.mmsi();
        return new Holder(entry.basis(), mmsi, row.callsign(), row.name());
    }

    private static List<Holder> eachOnce(List<Holder> holders) {
        Map<Object, Holder> byVessel = new LinkedHashMap<>();
        holders.stream()
                .sorted(Comparator.comparing(Holder::basis).thenComparing(holder -> holder.callsign() == null))
                .forEach(holder -> byVessel.putIfAbsent(holder.mmsi() == null ? holder : holder.mmsi(), holder));
        return List.copyOf(byVessel.values());
    }

    private static boolean isWithin(LocalDate day, @Nullable LocalDate first, @Nullable LocalDate last) {
        return (first == null || !day.isBefore(first)) && (last == null || !day.isAfter(last));
    }
}
