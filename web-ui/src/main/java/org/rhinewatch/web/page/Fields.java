package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.router.QueryParameters;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.Site;

/** A form's labelled fields, filled from a query. They are the browser's own, so keyboards, tablets and locales work. */
public record Fields(Query values) {
    public static Fields blank() {
        return new Fields(new Query(QueryParameters.empty()));
    }

    public Fields filled(String name, @Nullable Object value) {
        return new Fields(values.unlessGiven(name, value));
    }

    public Component text(String name, String label) {
        return labelled(label, input("text", name));
    }

    public Component required(String name, String label) {
        return labelled(label, with(input("text", name), "required", ""));
    }

    public Component number(String name, String label) {
        return labelled(label, with(input("text", name), "inputmode", "decimal", "size", "8"));
    }

    public Component day(String name, String label) {
        return labelled(label, input("date", name));
    }

    public Component moment(String name, String label) {
        return labelled(label, input("datetime-local", name));
    }

    public Component lines(String name, String label) {
        return with(
                labelled(
                        label,
                        with(el("textarea", values.text(name)), "name", name, "rows", "3", "maxlength", "30000")),
                "class",
                "wide");
    }

    /** @param none the words for no choice, or null where one is needed */
    public <T> Component choice(
            String name,
            String label,
            @Nullable String none,
            Collection<T> choices,
            Function<T, ?> value,
            Function<T, String> words) {
        return labelled(
                label,
                with(
                        el(
                                "select",
                                none == null ? null : with(el("option", none), "value", ""),
                                choices.stream().map(choice -> {
                                    String key = String.valueOf(value.apply(choice));
                                    return with(
                                            el("option", words.apply(choice)),
                                            "value",
                                            key,
                                            "selected",
                                            key.equalsIgnoreCase(values.text(name)) ? "" : null);
                                })),
                        "name",
                        name));
    }

    public <E extends Enum<E>> Component choice(
            String name, String label, @Nullable String none, Class<E> type, Function<E, String> words) {
        return choice(
                name,
                label,
                none,
                List.of(type.getEnumConstants()),
                choice -> choice.name().toLowerCase(Locale.ROOT),
                words);
    }

    public Component site(List<Site> sites, @Nullable String none) {
        return choice("site", t("Site"), none, sites, Site::id, Site::name);
    }

    public Component rule() {
        return choice(
                "rule",
                t("Rule"),
                t("All"),
                List.of(Rule.values()),
                rule -> rule,
                rule -> RuleWords.of(rule).title());
    }

    public List<Component> period() {
        return List.of(day("from", t("From")), day("to", t("To")));
    }

    public static Component hidden(String name, Object value) {
        return with(el("input"), "type", "hidden", "name", name, "value", value.toString());
    }

    public static Component tick(Object id) {
        return with(
                el("input"), "type", "checkbox", "name", "picked", "value", id.toString(), "aria-label", t("Select"));
    }

    /** A box that sends its value when ticked. */
    public static Component option(String name, String value, String label, boolean ticked) {
        return el(
                "label.option",
                with(el("input"), "type", "checkbox", "name", name, "value", value, "checked", ticked ? "" : null),
                label);
    }

    public static Component newPassword(String name, String label) {
        return labelled(label, with(el("input"), "type", "password", "name", name, "autocomplete", "new-password"));
    }

    public static Component currentPassword(String name, String label) {
        return labelled(
                label,
                with(
                        el("input"),
                        "type",
                        "password",
                        "name",
                        name,
                        "autocomplete",
                        "current-password",
                        "required",
                        ""));
    }

    /** A button that asks before it acts. */
    public static Component asking(String text, String question) {
        return with(el("button.slight", text), "data-confirm", question);
    }

    public static Component submit(String text) {
        return el("button.primary", text);
    }

    /** Of several buttons, the pressed one gives the value "action". */
    public static Component action(String action, String text) {
        return with(el("button", text), "name", "action", "value", action);
    }

    private HtmlContainer input(String type, String name) {
        return with(
                el("input"),
                "type",
                type,
                "name",
                name,
                "value",
                values.text(name),
                "maxlength",
                "1000",
                "autocomplete",
                "off");
    }

    private static HtmlContainer labelled(String label, Component field) {
        return el("label", el("span", label), field);
    }
}
