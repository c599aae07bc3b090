package org.rhinewatch.store.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.identity.Basis;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.identity.LinkKind;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.register.RegisterLine;

/** Vessels are written "name mmsi callsign eni", with a dash for what is unknown. */
class GroupingTest {
    private final List<Facet> rows = new ArrayList<>();
    private final Map<String, List<Station.Sent>> heard = new TreeMap<>();

    private static String value(String vessel, int place) {
        String value = vessel.split(" ")[place];
        return value.equals("-") ? null : value;
    }

    private static Instant newYear(int year) {
        return LocalDate.of(year, 1, 1).atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    private void list(String vessel) {
        list(vessel, null, null);
    }

    private void list(String vessel, Integer from, Integer to) {
        rows.add(Facet.of(new RegisterLine(
                "row" + rows.size(),
                value(vessel, 0),
                value(vessel, 2),
                value(vessel, 1),
                vessel.split(" ").length > 4 ? value(vessel, 4) : null,
                value(vessel, 3),
                "owner" + rows.size(),
                null,
                from == null ? null : LocalDate.of(from, 1, 1),
                to == null ? null : LocalDate.of(to, 12, 31))));
    }

    /** As a Class A transponder sends it, and as the store keeps it. */
    private void hear(String vessel, int from, int to) {
        String mmsi = value(vessel, 1);
        String callSign = value(vessel, 2);
        List<Station.Sent> sent = heard.computeIfAbsent(
                new Mmsi(mmsi).isPlaceholder() ? mmsi + "/" + callSign : mmsi, station -> new ArrayList<>());
        List<LinkKind> kinds = List.of(LinkKind.NAME, LinkKind.MMSI, LinkKind.CALLSIGN, LinkKind.ENI);
        for (LinkKind kind : kinds) {
            String value = value(vessel, kinds.indexOf(kind));
            String with = kind == LinkKind.NAME ? Objects.toString(callSign, "") : "";
            Station.Sent earlier = sent.stream()
                    .filter(one -> one.value().equals(value) && one.sentWith().equals(with))
                    .findFirst()
                    .orElse(null);
            sent.remove(earlier);
            if (value != null) {
                sent.add(new Station.Sent(
                        kind,
                        value,
                        Basis.AIS,
                        false,
                        with,
                        earlier == null ? newYear(from) : earlier.first(),
                        newYear(to)));
            }
        }
    }

    private List<Identity> identities(Span period) {
        List<Facet> facets = new ArrayList<>(rows);
        heard.forEach((id, sent) -> facets.addAll(new Station(id, sent, List.of(), null).facets()));
        List<KnownVessel> family = Grouping.of(facets, CountryRules.STANDARD);
        return family.stream()
                .map(vessel -> new Portrait(vessel, family, CountryRules.STANDARD, period, newYear(2026))
                        .identity(Match.EXACT, Set.of()))
                .toList();
    }

    private void expect(String... vessels) {
        assertThat(identities(Span.ALWAYS))
                .map(one -> Stream.of(one.name(), one.mmsi(), one.callsign(), one.eni())
                        .map(value -> Objects.toString(value, "-"))
                        .collect(Collectors.joining(" ")))
                .containsExactlyInAnyOrder(vessels);
    }

    @Test
    void anyOneIdentifierJoinsARowToHerAis() {
        list("Anna - PD1001 -");
        hear("ANNA 244001001 PD1001 -", 2025, 2026);
        list("- - - 02301002");
        hear("BERTA 244001002 PD1002 02301002", 2025, 2026);
        list("Clara - - - 9245041003");
        hear("CLARA 244001003 PD1003 -", 2025, 2026);
        expect("Anna 244001001 PD1001 -", "BERTA 244001002 PD1002 02301002", "Clara 244001003 PD1003 -");
    }

    @Test
    void namesakesAreTwoShips() {
        list("Anna - PD1001 -");
        hear("ANNA 244001002 - -", 2025, 2026);
        expect("Anna - PD1001 -", "ANNA 244001002 - -");
    }

    @Test
    void mistypedEniMergesNobody() {
        list("Anna 244001001 PD1001 02301001");
        list("Berta 244001002 PD1002 02301001");
        list("Dora - - 02301004");
        hear("CLARA 244001003 PD1003 02301004", 2025, 2026);
        assertThat(identities(Span.ALWAYS))
                .hasSize(4)
                .allMatch(one -> one.remarks().toString().contains("ENI is also in another record"));
    }

    @Test
    void defaultMmsiMergesNobody() {
        list("Anna 123456789 - 11111111");
        list("Berta 123456789 - 11111111");
        hear("CLARA 123456789 PD1003 -", 2025, 2026);
        hear("DORA 123456789 ABCDEFG -", 2020, 2021);
        hear("ERNA 123456789 ABCDEFG -", 2022, 2026);
        expect(
                "Anna 123456789 - 11111111",
                "Berta 123456789 - 11111111",
                "CLARA 123456789 PD1003 -",
                "DORA 123456789 ABCDEFG -",
                "ERNA 123456789 ABCDEFG -");
    }

    @Test
    void shipThatSendsAnothersMmsiStaysApart() {
        list("Anna 244001001 PD1001 02301001");
        hear("ANNA 244001001 PD1001 02301001", 2025, 2026);
        hear("BERTA 244001001 PD1002 -", 2025, 2026);
        expect("Anna 244001001 PD1001 02301001", "BERTA 244001001 PD1002 -");
    }

    @Test
    void rowThatFitsTwoShipsAlikeJoinsNeither() {
        list("- - PD1001 -");
        hear("ANNA 244001001 PD1001 -", 2025, 2026);
        hear("BERTA 244001002 PD1001 -", 2025, 2026);
        expect("- - PD1001 -", "ANNA 244001001 PD1001 -", "BERTA 244001002 PD1001 -");
    }

    @Test
    void reissuedMmsiIsTwoShipsEachWithHerOwnYears() {
        list("Anna 244001001 - -", 2010, 2019);
        hear("ANNA 244001001 PD1001 02301001", 2015, 2019);
        hear("BERTA 244001001 PD1002 02301002", 2023, 2026);
        expect("Anna 244001001 PD1001 02301001", "BERTA 244001001 PD1002 02301002");
        assertThat(identities(Span.ALWAYS))
                .filteredOn(one -> one.name().equals("BERTA"))
                .singleElement()
                .satisfies(berta -> {
                    assertThat(berta.owner()).isNull();
                    assertThat(berta.links()).allMatch(link -> link.first().equals(newYear(2023)));
                });
    }

    @Test
    void lapsedRowDoesNotNameTodaysSender() {
        list("Anna 244001001 PD1001 -", 2010, 2019);
        hear("- 244001001 - -", 2025, 2026);
        expect("Anna 244001001 PD1001 -", "- 244001001 - -");
    }

    @Test
    void positionYearsLaterIsStillHersUnlessTheRegisterKnowsBetter() {
        hear("ANNA 244001001 PD1001 -", 2015, 2016);
        hear("- 244001001 - -", 2026, 2026);
        expect("ANNA 244001001 PD1001 -");
        list("Berta 244001001 PD1002 -", 2024, null);
        assertThat(identities(Span.ALWAYS))
                .filteredOn(one ->
                        one.links().stream().anyMatch(link -> newYear(2026).equals(link.last())))
                .map(Identity::name)
                .containsExactly("Berta");
    }

    @Test
    void renamedShipIsOneRecordWithTheNameAndOwnerOfEachDay() {
        list("Anna 244001001 PD1001 02301001", 2010, 2019);
        list("Berta 211001001 DC1001 02301001", 2020, null);
        hear("ANNA 244001001 PD1001 02301001", 2015, 2019);
        hear("BERTA 211001001 DC1001 02301001", 2021, 2026);
        assertThat(identities(Span.ALWAYS))
                .singleElement()
                .extracting(Identity::name, Identity::owner, Identity::country, Identity::atis)
                .containsExactly("Berta", "owner1", "DE", List.of("9211031001"));
        assertThat(identities(Span.of(newYear(2017), newYear(2018))))
                .singleElement()
                .extracting(Identity::name, Identity::owner, Identity::country, Identity::atis)
                .containsExactly("Anna", "owner0", "NL", List.of("9244041001"));
    }

    @Test
    void correctedValueMakesNoSecondShip() {
        hear("ANNA 244001001 PD1001 02301010", 2020, 2024);
        hear("ANNA 244001001 PD1001 02301001", 2025, 2026);
        hear("BERTA 244001002 PD1020 -", 2020, 2024);
        hear("BERTA 244001002 PD1002 -", 2025, 2026);
        expect("ANNA 244001001 PD1001 02301001", "BERTA 244001002 PD1002 -");
    }

    @Test
    void registerOutranksAisAndTheDifferenceIsTold() {
        list("Anna 244001001 PD1001 -");
        hear("ANNA 244001001 PD1010 -", 2025, 2026);
        expect("Anna 244001001 PD1001 -");
        assertThat(identities(Span.ALWAYS).get(0).remarks())
                .containsExactly("Call sign differs: her AIS sends PD1010.");
    }
}
