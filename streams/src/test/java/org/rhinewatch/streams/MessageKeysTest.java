package org.rhinewatch.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageKeysTest {
    /** Nothing else in a rule has four words or more with hyphens between them. */
    private static final Pattern KEY = Pattern.compile("\"([a-z0-9]+(-[a-z0-9]+){3,})\"");

    @Test
    void everyKeyThatARuleNamesIsInTheBundle() throws IOException {
        List<String> keys = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(path -> Files.isRegularFile(path) && !path.endsWith("ThreadProgress.java"))
                    .toList()) {
                KEY.matcher(Files.readString(file)).results().forEach(key -> keys.add(key.group(1)));
            }
        }

        assertThat(keys)
                .hasSizeGreaterThan(100)
                .isSubsetOf(ResourceBundle.getBundle("org.rhinewatch.core.language.messages", Locale.ROOT)
                        .keySet());
    }
}
