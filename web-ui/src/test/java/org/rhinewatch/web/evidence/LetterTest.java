package org.rhinewatch.web.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Locale;
import java.util.ResourceBundle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rhinewatch.core.rule.Rule;

class LetterTest {
    private static final EnumSet<Rule> ALERTS = EnumSet.of(
            Rule.STUCK_TRANSMITTER,
            Rule.DISTRESS,
            Rule.CHANNEL_OVERLOAD,
            Rule.SITE_SILENT,
            Rule.SITE_DEAF,
            Rule.SITE_CLOCK,
            Rule.SITE_WITNESS);

    private static ResourceBundle texts(Locale locale) {
        return ResourceBundle.getBundle("org.rhinewatch.web.evidence.letter", locale);
    }

    @ParameterizedTest
    @EnumSource
    void everyRuleThatAccusesHasItsSentenceInEveryLanguage(Letter.Language language) {
        ResourceBundle texts = texts(language.locale());
        assertThat(texts.getLocale().getLanguage()).isEqualToIgnoringCase(language.name());
        assertThat(texts.keySet())
                .isEqualTo(texts(Locale.ENGLISH).keySet())
                .containsAll(EnumSet.complementOf(ALERTS).stream()
                        .map(Rule::toString)
                        .toList());
    }
}
