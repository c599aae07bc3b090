package org.rhinewatch.web.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rhinewatch.core.DataFile;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.language.Phrasebook;

/** The pages' words in four languages. The English is the key, and the tables in "words" have the others beside it. */
public final class Words {
    public static final List<String> LANGUAGES = Phrasebook.LANGUAGES;

    static final Map<String, List<String>> TABLE = Stream.of(
                    "common", "watch", "enforcement", "analysis", "admin", "rules", "proof")
            .flatMap(area -> DataFile.lines(Words.class, "words/" + area + ".tsv").stream())
            .map(line -> List.of(line.split("\t", -1)))
            .collect(Collectors.toMap(row -> row.get(0), row -> row));

    private Words() {}

    /** In the viewer's language, with each "{}" replaced by the next value. */
    public static String t(String english, Object... values) {
        String[] parts = in(Viewer.current().language().getLanguage(), english).split("\\{}", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            text.append(values[i - 1]).append(parts[i]);
        }
        return text.toString();
    }

    public static String sentence(Message message) {
        return message.sentenceIn(Viewer.current().language());
    }

    /** For what calls or the store have written in English. One that the phrasebook lacks stays English. */
    public static String sentence(String english) {
        return Phrasebook.translate(english, Viewer.current().language().getLanguage())
                .orElse(english);
    }

    public static String in(String language, String english) {
        List<String> row = TABLE.get(english);
        return row == null ? english : row.get(LANGUAGES.indexOf(language));
    }
}
