package org.rhinewatch.core.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an identifier says by its form alone, with no register and nothing heard.
 *
 * @param callSigns those that give this ATIS code
 * @param mmsi the one that gives this ATIS code
 * @param codes those that this call sign or MMSI gives, the usual one first
 */
public record Reading(
        LinkKind kind,
        String value,
        @Nullable Country country,
        List<CallSign> callSigns,
        @Nullable Mmsi mmsi,
        List<AtisCode> codes,
        List<String> remarks) {

    /** Every way to read the text. Seven digits may be an ENI or a coast station's MMSI, without their zeros. */
    public static List<Reading> of(String typed, CountryRules countries) {
        String key = SearchKey.of(typed).replaceFirst("^(ATIS|MMSI|ENI)(?=\\d{6})", "");
        if (key.matches("\\d{10}")) {
            return List.of(of(new AtisCode(key), countries));
        }
        if (key.matches("\\d{9}")) {
            return List.of(of(new Mmsi(key), countries));
        }
        if (key.matches("\\d{6,8}")) {
            return Stream.concat(
                            Eni.parseNumber(key).map(Reading::of).stream(),
                            Stream.of(Mmsi.of(Long.parseLong(key)))
                                    .filter(Mmsi::isValid)
                                    .map(mmsi -> of(mmsi, countries)))
                    .toList();
        }
        return CallSign.parse(key).map(callSign -> of(callSign, countries)).stream()
                .toList();
    }

    public static Reading of(AtisCode code, CountryRules countries) {
        List<CallSign> callSigns = countries.callSignsOf(code);
        Mmsi mmsi = code.isValid() ? code.asMmsi() : null;
        String remark;
        if (!code.digits().startsWith("9")) {
            remark = "This is no valid code: it does not start with 9.";
        } else if (mmsi == null) {
            remark = "This is no valid code: " + code.mid() + " is no country's MID. It may be a factory default.";
        } else if (callSigns.isEmpty()) {
            remark = "No call sign gives this code, so it is 9 and the MMSI " + mmsi + ".";
        } else {
            remark = "The code spells a call sign, but a ship whose own call sign gives no code sends the same for"
                    + " the MMSI " + mmsi + ".";
        }
        return new Reading(
                LinkKind.ATIS, code.digits(), code.country().orElse(null), callSigns, mmsi, List.of(), List.of(remark));
    }

    private static Reading of(Mmsi mmsi, CountryRules countries) {
        List<String> remarks = new ArrayList<>();
        remarks.add(
                mmsi.isValid()
                        ? "Kind of station: " + mmsi.kind().label().replace('-', ' ') + "."
                        : "This is no valid MMSI: it is malformed, or its MID is not allocated.");
        if (mmsi.isValid() && mmsi.isPlaceholder()) {
            remarks.add("It looks like a default or made-up number, which many ships share.");
        }
        List<AtisCode> codes =
                AtisCode.of(mmsi).filter(AtisCode::isValid).stream().toList();
        for (AtisCode code : codes) {
            remarks.add("She sends this code unless her call sign gives her one.");
            countries
                    .callSignsOf(code)
                    .forEach(other -> remarks.add("The call sign " + other + " gives the same code."));
        }
        return new Reading(LinkKind.MMSI, mmsi.digits(), mmsi.country().orElse(null), List.of(), null, codes, remarks);
    }

    private static Reading of(CallSign callSign, CountryRules countries) {
        List<AtisCode> codes = countries.codesOf(callSign);
        List<String> remarks = codes.isEmpty()
                ? List.of("It is in no series that gives a code, so her code is 9 and her MMSI.")
                : codes.size() > 1 ? List.of("The first code is the usual one.") : List.of();
        return new Reading(
                LinkKind.CALLSIGN,
                callSign.text(),
                countries.countryOf(callSign).orElse(null),
                List.of(),
                null,
                codes,
                remarks);
    }

    private static Reading of(Eni eni) {
        List<String> remarks = new ArrayList<>();
        eni.issuer().ifPresent(issuer -> remarks.add("Issued by: " + issuer.name(Locale.ENGLISH) + "."));
        remarks.add("An ENI stays with the hull, so it tells neither her flag nor her code.");
        return new Reading(LinkKind.ENI, eni.digits(), null, List.of(), null, List.of(), remarks);
    }
}
