package org.rhinewatch.core.identity;

import java.util.Set;

/** What clerks write in a register where they do not know. */
public final class Placeholders {
    /** As search keys. None of them is taken for a ship's name either, which at worst leaves her without one. */
    public static final Set<String> WORDS = Set.of(
            "NA",
            "NN",
            "NULL",
            "NIL",
            "NONE",
            "UNK",
            "UNKN",
            "UNKNOWN",
            "UNKOWN",
            "UNDEFINED",
            "UNNAMED",
            "NONAME",
            "NOCALL",
            "NOSIGN",
            "NOCALLSIGN",
            "NODATA",
            "NOTKNOWN",
            "NOTAVAILABLE",
            "NOTASSIGNED",
            "NOTAPPLICABLE",
            "MISSING",
            "PENDING",
            "EMPTY",
            "BLANK",
            "TBA",
            "TBC",
            "TBD",
            "TBN",
            "KA",
            "NB",
            "NV",
            "KEIN",
            "KEINE",
            "KEINER",
            "KEINEANGABE",
            "KEINEANGABEN",
            "OHNE",
            "OHNENAME",
            "OHNENAMEN",
            "NAMENLOS",
            "UNB",
            "UNBEK",
            "UNBEKANNT",
            "NICHTBEKANNT",
            "NICHTVORHANDEN",
            "ENTFALLT",
            "FEHLT",
            "FOLGT",
            "OFFEN",
            "LEER",
            "BEANTRAGT",
            "NVT",
            "NTB",
            "GEEN",
            "GEENNAAM",
            "ZONDERNAAM",
            "NAAMLOOS",
            "ONB",
            "ONBEK",
            "ONBEKEND",
            "NIETBEKEND",
            "ONTBREEKT",
            "VOLGT",
            "LEEG",
            "AANGEVRAAGD",
            "NC",
            "ND",
            "AUCUN",
            "AUCUNE",
            "NEANT",
            "SANS",
            "SANSNOM",
            "INC",
            "INCONNU",
            "INCONNUE",
            "NONCONNU",
            "NONRENSEIGNE",
            "NONCOMMUNIQUE",
            "X",
            "XX",
            "XXX",
            "XXXX",
            "XXXXX",
            "XXXXXX",
            "XXXXXXX",
            "XXXXXXXX",
            "XXXXXXXXX");

    private Placeholders() {}

    /** One of the words, nothing but zeros, or signs such as "?" and "-". */
    public static boolean saysNothing(String text) {
        String key = SearchKey.of(text);
        return WORDS.contains(key) || key.chars().allMatch(sign -> sign == '0');
    }

    /** Whether a name merely repeats that number, as in "MMSI 244123456" or "Unknown (244123456)". */
    static boolean repeats(String name, Object number) {
        String key = SearchKey.of(name.replaceFirst("[.,]0+$", ""));
        String rest = key.replace(number.toString().replaceFirst("^0+", ""), "");
        return !rest.equals(key)
                && (saysNothing(rest) || rest.matches("(MMSI|ENI|ATIS|SHIP|VESSEL|SCHIFF|SCHIP|BATEAU)0*"));
    }
}
