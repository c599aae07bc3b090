package org.rhinewatch.streams.code;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;

/** Weighs the claims to a code on one day: the register first, then AIS. */
final class Ownership {
    /** How long before and after it was heard an AIS claim counts. Identities are reissued, so not for ever. */
    private static final int AIS_CLAIM_DAYS = 30;

    private final AtisCode code;
    private final CountryRules countries;
    private final List<RegisterRow> rows;
    private final List<CodeEvent.Claimed> claims;
    private final List<Holder> byAis;
    private final List<Holder> byRegister;

    /** @param day null for a recording without a time, for which every claim counts */
    Ownership(
            AtisCode code,
            @Nullable LocalDate day,
            List<RegisterRow> register,
            List<CodeEvent.Claimed> heard,
            CountryRules countries) {
        this.code = code;
        this.countries = countries;
        rows = register.stream()
                .filter(row -> day == null || row.isValidOn(day))
                .toList();
        claims = heard.stream()
                .filter(CodeEvent.Claimed::isEstablished)
                .filter(claim -> day == null
                        || claim.timeGuessed()
                        || (!day.isBefore(claim.first().minusDays(AIS_CLAIM_DAYS))
                                && !day.isAfter(claim.last().plusDays(AIS_CLAIM_DAYS))))
                .toList();
        byAis = claims.stream().flatMap(claim -> holder(claim).stream()).toList();
        byRegister = rows.stream().flatMap(row -> holder(row).stream()).toList();
    }

    /** The vessels with the best claim, each once. */
    List<Holder> holders() {
        for (Basis decisive : List.of(Basis.REGISTER, Basis.REGISTER_CALL_SIGN)) {
            List<Holder> settled = byRegister.stream()
                    .filter(holder -> holder.basis() == decisive)
                    .toList();
            if (!settled.isEmpty()) {
                return eachOnce(settled);
            }
        }
        return claimants();
    }

    /** Every vessel with any right to it. */
    List<Holder> claimants() {
        return eachOnce(Stream.concat(byRegister.stream(), byAis.stream()).toList());
    }

    /** The one vessel whose code it is beyond a guess. */
    Optional<Holder> sureOwner() {
        List<Holder> all = claimants();
        return all.size() == 1
                        && (!all.get(0).basis().isFromMmsi()
                                || countries.callSignsOf(code).isEmpty())
                ? Optional.of(all.get(0)).filter(holder -> holder.mmsi() != null)
                : Optional.empty();
    }

    /** A row covers the codes that its call sign and its MMSI give, whichever she is expected to use. */
    boolean isRegistered() {
        return !byRegister.isEmpty()
                || rows.stream().anyMatch(row -> code.asMmsi().equals(row.mmsi()));
    }

    private Optional<Holder> holder(CodeEvent.Claimed claim) {
        CallSign callsign = claim.callsign();
        if (callsign != null && countries.codesOf(callsign).contains(code)) {
            return Optional.of(new Holder(Basis.AIS_CALL_SIGN, claim.mmsi(), callsign, null));
        }
        Mmsi mmsi = claim.mmsi();
        boolean spellsIt = mmsi != null
                && AtisCode.of(mmsi).equals(Optional.of(code))
                && claims.stream()
                        .noneMatch(other ->
                                mmsi.equals(other.mmsi()) && countries.leavesToAnother(other.callsign(), code));
        return spellsIt ? Optional.of(new Holder(Basis.AIS_MMSI, mmsi, callsign, null)) : Optional.empty();
    }

    /** A row without an MMSI takes that of the one ship whose AIS sends its call sign. */
    private Optional<Holder> holder(RegisterRow row) {
        List<Holder> namesakes = eachOnce(byAis.stream()
                .filter(ship -> row.callsign() != null && row.callsign().equals(ship.callsign()))
                .toList());
        Mmsi listed = row.mmsi() == null || row.mmsi().isPlaceholder() ? null : row.mmsi();
        Mmsi mmsi = listed == null && namesakes.size() == 1 ? namesakes.get(0).mmsi() : listed;
        return Optional.ofNullable(row.codes(countries).get(code))
                .map(basis -> new Holder(basis, mmsi, row.callsign(), row.name()));
    }

    private static List<Holder> eachOnce(List<Holder> holders) {
        Map<Object, Holder> byVessel = new LinkedHashMap<>();
        holders.stream()
                .sorted(Comparator.comparing(Holder::basis).thenComparing(holder -> holder.callsign() == null))
                .forEach(holder -> byVessel.putIfAbsent(
                        holder.mmsi() != null ? holder.mmsi() : holder.callsign() != null ? holder.callsign() : holder,
                        holder));
        return List.copyOf(byVessel.values());
    }
}
