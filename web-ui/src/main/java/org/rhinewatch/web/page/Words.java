package org.rhinewatch.web.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rhinewatch.core.DataFile;

/** The pages' words in four languages. The English is the key, and "words.tsv" has the others beside it. */
public final class Words {
    public static final List<String> LANGUAGES = List.of("en", "de", "nl", "fr");

    static final Map<String, List<String>> TABLE = DataFile.lines(Words.class, "words.tsv").stream()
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

    public static String in(String language, String english) {
        List<String> row = TABLE.get(english);
        return row == null ? english : row.get(LANGUAGES.indexOf(language));
    }
}
