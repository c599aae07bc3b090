package org.rhinewatch.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.testing.SharedData;

class ManualTest {
    @Test
    void manualListsEachRuleWithItsSettingsAndTheirDefaults() throws IOException {
        String page = Files.readString(SharedData.projectRoot().resolve("docs/rules.md"));
        for (Rule rule : Rule.values()) {
            Matcher entry = Pattern.compile("(?ms)^\\| `" + rule + "`[^\\n]*|^\\*\\*`" + rule + "`.*?^\\|")
                    .matcher(page);
            assertThat(entry.find()).as(rule.toString()).isTrue();
            rule.settings().stream()
                    .skip(1)
                    .forEach(setting -> assertThat(entry.group())
                            .contains("`" + setting.name() + "` ("
                                    + (setting.standard().isEmpty() ? "none" : setting.standard()) + ")"));
        }
    }
}
