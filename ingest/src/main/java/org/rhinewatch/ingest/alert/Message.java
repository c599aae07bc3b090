package org.rhinewatch.ingest.alert;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rhinewatch.store.alert.Notices;

/**
 * What one e-mail or one call of a webhook says.
 *
 * @param text all of it, for chat systems and mail
 * @param more how many further notices were left out
 */
record Message(String subject, String text, List<Item> items, int more) {
    private static final int MOST_ITEMS = 20;

    record Item(String id, String topic, Instant time, String text, String url) {}

    static Message of(List<Notices.Notice> notices, String address) {
        List<Item> items = notices.stream()
                .limit(MOST_ITEMS)
                .map(notice -> new Item(
                        notice.key(), words(notice.topic()), notice.time(), notice.text(), address + notice.page()))
                .toList();
        int more = notices.size() - items.size();
        String topics =
                notices.stream().map(notice -> words(notice.topic())).distinct().collect(Collectors.joining(", "));
        return new Message(
                "Rhinewatch: " + topics + (notices.size() > 1 ? " (" + notices.size() + ")" : ""),
                items.stream()
                                .map(item -> item.time.truncatedTo(ChronoUnit.SECONDS) + " " + harmless(item.text)
                                        + "\n" + item.url)
                                .collect(Collectors.joining("\n\n"))
                        + (more > 0 ? "\n\nAnd " + more + " more." : ""),
                items,
                more);
    }

    private static String words(String topic) {
        return topic.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Chat systems read these signs as links and mentions, and a ship's name may hold them. */
    private static String harmless(String text) {
        return text.replace('<', '‹')
                .replace('>', '›')
                .replace('@', '＠')
                .replace('[', '(')
                .replace(']', ')');
    }
}
