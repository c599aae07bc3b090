package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.core.rule.Setting;
import org.rhinewatch.core.rule.Settings;
import org.rhinewatch.core.rule.Spur;
import org.rhinewatch.core.site.Zone;
import org.rhinewatch.store.rule.RuleBooks;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.RuleWords;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** The rules' settings for one scope at a time, and the marked shore stations. */
@Route(value = "rules", layout = Shell.class)
public class RulesView extends PageView {
    private final RuleBooks books;
    private final SiteList sites;

    RulesView(RuleBooks books, SiteList sites) {
        this.books = books;
        this.sites = sites;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        RuleBook book = books.current();
        Names names = new Names(sites.all());
        Map<String, String> scopes = new LinkedHashMap<>();
        Stream.of(Zone.values()).forEach(zone -> scopes.put(zone.name().toLowerCase(Locale.ROOT), Labels.of(zone)));
        book.zones().forEach(zone -> scopes.put("zone:" + zone.id(), t("Zone") + ": " + zone.name()));
        names.sites().forEach(site -> scopes.put("site:" + site.id(), t("Site") + ": " + site.name()));
        String scope = address.text("scope", "all");
        return parts(
                heading(t("Rules")),
                filters(new Fields(address)
                        .choice(
                                "scope",
                                t("Settings for"),
                                t("Everywhere"),
                                scopes.keySet(),
                                key -> key,
                                key -> scopes.getOrDefault(key, key))),
                hint(
                        t(
                                "An empty field takes the wider setting, or else the default. A change has the last 7 days judged again.")),
                el("div.panel.rules", Stream.of(Rule.values()).map(rule -> rule(rule, scope, book))),
                el("h2", t("Shore stations")),
                Table.of(RuleBook.ShoreStation.class, book.shoreStations())
                        .column(t("Name"), RuleBook.ShoreStation::name)
                        .column(t("Site"), row -> names.of(row.site()))
                        .column(t("Channel"), RuleBook.ShoreStation::channel)
                        .number(t("Level"), row -> Formats.number(row.levelDbfs(), 0, "dBFS"))
                        .number(t("Carrier offset"), row -> Formats.number(row.offsetHz(), 0, "Hz"))
                        .number("", row -> remover(() -> books.edit(old -> old.withoutShoreStation(row.id()))))
                        .show("shore-stations", t("None is marked. Mark one on the page of a finding that it caused.")),
                el("h2", t("Spurs")),
                Table.of(Spur.class, book.spurs())
                        .column(t("Name"), Spur::name)
                        .column(t("Site"), row -> names.of(row.site()))
                        .column(t("Channel"), Spur::channel)
                        .number(t("Level"), row -> Formats.number(row.levelDbfs(), 0, "dBFS"))
                        .number("", row -> remover(() -> books.edit(old -> old.withoutSpur(row.id()))))
                        .show("spurs", t("None is marked. Mark one on the page of a finding that it caused.")));
    }

    private Component rule(Rule rule, String scope, RuleBook book) {
        List<RuleBook.Choice> chosen = book.settings().stream()
                .filter(choice -> choice.rule() == rule && choice.scope().equals(scope))
                .toList();
        Fields fields = Fields.blank();
        for (RuleBook.Choice choice : chosen) {
            fields = fields.filled(choice.name(), choice.value());
        }
        Fields filled = fields;
        boolean off = "false".equals(filled.values().text(Settings.ENABLED.name()));
        return with(
                el(
                        "details",
                        el(
                                "summary",
                                el("b", RuleWords.of(rule).title()),
                                el("span.quiet", RuleWords.of(rule).meaning()),
                                chosen.isEmpty() ? null : badge(Html.Tone.WARNING, off ? t("Off") : t("Changed"))),
                        hint(joined(rule, rule.clause())),
                        editor(
                                values -> books.edit(old -> set(old, rule, scope, values)),
                                rule.settings().stream().map(setting -> field(filled, setting)),
                                Fields.submit(t("Save")))),
                "id",
                rule.toString());
    }

    private static Component field(Fields fields, Setting<?> setting) {
        String label = t(setting.meaning());
        boolean flag = Set.of("true", "false").contains(setting.standard());
        return el(
                "div.setting",
                flag
                        ? fields.choice(
                                setting.name(),
                                label,
                                "",
                                List.of(true, false),
                                yes -> yes,
                                yes -> yes ? t("Yes") : t("No"))
                        : fields.text(setting.name(), label),
                el(
                        "span.quiet",
                        setting.name() + " · "
                                + t(
                                        "default: {}",
                                        flag
                                                ? (setting.standard().equals("true") ? t("Yes") : t("No"))
                                                : setting.standard().isEmpty() ? t("None") : setting.standard())));
    }

    private static RuleBook set(RuleBook old, Rule rule, String scope, Query values) {
        RuleBook book = old;
        for (Setting<?> setting : rule.settings()) {
            String value = values.text(setting.name());
            book = value == null
                    ? book.without(rule, scope, setting.name())
                    : book.with(new RuleBook.Choice(rule, scope, setting.name(), value));
        }
        return book;
    }
}
