package org.rhinewatch.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.rule.Rule;

class WordsTest {
    private static final Pattern USE = Pattern.compile("(?<![\\w.])t\\(\\s*\"((?:[^\"\\\\]|\\\\.)*)\"");

    @Test
    void tableHoldsExactlyTheWordsThatThePagesUse() throws IOException {
        Set<String> used = new HashSet<>();
        Stream.of(Rule.values()).forEach(rule -> rule.settings().forEach(setting -> used.add(setting.meaning())));
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                USE.matcher(Files.readString(file))
                        .results()
                        .forEach(use -> used.add(use.group(1).replace("\\\"", "\"")));
            }
        }
        Pattern.compile("\\{\\{(.+?)}}")
                .matcher(Files.readString(Path.of("src/main/resources/org/rhinewatch/web/access/login.html")))
                .results()
                .forEach(use -> used.add(use.group(1)));
        assertThat(Words.TABLE.keySet()).hasSameElementsAs(used);
    }

    @Test
    void everyLanguageHasEveryValue() {
        assertThat(Words.TABLE.values())
                .allSatisfy(row -> assertThat(row)
                        .hasSameSizeAs(Words.LANGUAGES)
                        .allMatch(words -> !words.isBlank()
                                && words.split("\\{}", -1).length == row.get(0).split("\\{}", -1).length));
    }
}
