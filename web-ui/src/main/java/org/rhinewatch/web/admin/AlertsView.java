package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.listed;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.alert.Recipient;
import org.rhinewatch.store.alert.Recipients;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Who is told of what by e-mail or webhook, and the watch list. */
@Route(value = "alerts", layout = Shell.class)
public class AlertsView extends PageView {
    private static final Duration TEST_PATIENCE = Duration.ofSeconds(20);

    private final Recipients recipients;

    AlertsView(Recipients recipients) {
        this.recipients = recipients;
    }

    /** As it is shown and exported: without a webhook's path. */
    public record Row(
            long id,
            String recipient,
            List<Recipient.Topic> topics,
            @Nullable Instant sentAt,
            @Nullable String error) {}

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        return parts(
                heading(t("Alerts")),
                section(
                        t("Add a recipient"),
                        Form.slow(
                                any -> "Added a recipient of alerts",
                                this::addition,
                                any -> refresh(t("Saved.")),
                                with(fields.required("target", t("E-mail address or webhook URL")), "class", "roomy"),
                                Stream.of(Recipient.Topic.values())
                                        .map(topic -> Fields.option(
                                                "topic",
                                                topic.name(),
                                                words(topic),
                                                topic == Recipient.Topic.DISTRESS)),
                                Fields.submit(t("Save"))),
                        hint(
                                t(
                                        "Distress goes out at once. All else is gathered into one message a minute, and of a backlog only distress is told."))),
                Table.of(
                                Row.class,
                                recipients.all().stream()
                                        .map(each -> new Row(
                                                each.id(), each.label(), each.topics(), each.sentAt(), each.error()))
                                        .toList())
                        .column(t("Recipient"), Row::recipient)
                        .column(
                                t("Content"),
                                row -> listed(row.topics.stream()
                                        .map(AlertsView::words)
                                        .toList()))
                        .column(t("Last sent"), row -> Formats.time(row.sentAt))
                        .column(
                                t("Status"),
                                row -> row.error == null
                                        ? null
                                        : List.of(
                                                badge(Html.Tone.DANGER, t("Trying again")), el("div.quiet", row.error)))
                        .number(
                                "",
                                row -> Form.slow(
                                        any -> "Tested alerts to " + row.recipient,
                                        any -> () -> test(row),
                                        sent -> refresh(sent ? t("Sent.") : t("Not sent.")),
                                        el("button.slight", t("Send a test"))))
                        .number("", row -> remover(() -> recipients.remove(row.id)))
                        .show("recipients", t("Nobody is told. Add a recipient above.")),
                section(
                        t("Watch list"),
                        editor(
                                values -> recipients.watch(new Mmsi(values.text("mmsi", "")), values.text("note", "")),
                                fields.required("mmsi", "MMSI"),
                                fields.text("note", t("Note")),
                                Fields.submit(t("Watch for her")))),
                Table.of(Recipients.Watched.class, recipients.watched())
                        .column(t("Vessel"), row -> Names.vessel(row.mmsi(), row.name()))
                        .column(t("Note"), Recipients.Watched::note)
                        .number("", row -> remover(() -> recipients.unwatch(row.mmsi())))
                        .show(
                                "watch-list",
                                t(
                                        "No vessel is watched for. One that is gets reported when she is heard or offends.")));
    }

    private Supplier<String> addition(Query values) {
        String target = values.text("target", "");
        List<Recipient.Topic> topics = Stream.of(Recipient.Topic.values())
                .filter(topic -> values.all("topic").contains(topic.name()))
                .toList();
        if (topics.isEmpty()) {
            throw new IllegalArgumentException(t("Tick what is to be told."));
        }
        return () -> {
            recipients.add(target, topics);
            return target;
        };
    }

    /** Waits for the ingest role's try. */
    private boolean test(Row row) {
        recipients.test(row.id);
        for (Instant end = Instant.now().plus(TEST_PATIENCE);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(200_000_000)) {
            for (Recipient now : recipients.all()) {
                if (now.id() == row.id && (now.error() != null || !Objects.equals(now.sentAt(), row.sentAt))) {
                    return now.error() == null;
                }
            }
        }
        return false;
    }

    private static String words(Recipient.Topic topic) {
        return switch (topic) {
            case DISTRESS -> t("Distress");
            case VIOLATIONS -> t("Violations");
            case SYSTEM -> t("Sites and channels");
            case WATCH_LIST -> t("Watch list");
        };
    }
}
