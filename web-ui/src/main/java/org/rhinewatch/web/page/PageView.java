package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.ObjectChange;
import org.rhinewatch.store.db.StoreException;
import org.rhinewatch.web.access.Visitor;

/** A page that is built anew from its address, so that whatever it shows can be shared. */
public abstract class PageView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private String path = "";
    private String id = "";
    private String title = "";
    private Query query = new Query(QueryParameters.empty());
    private Registration watching = () -> {};

    /** The page's parts, as children for {@link Html#el}. */
    protected abstract List<@Nullable Object> build(Query address);

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        path = event.getLocation().getPath();
        id = event.getRouteParameters().get("id").orElse("");
        query = new Query(event.getLocation().getQueryParameters());
        refresh(null);
    }

    @Override
    public String getPageTitle() {
        return joined(title, "Rhinewatch");
    }

    /** The last part of the address of a page about one thing. */
    protected final String id() {
        return id;
    }

    /** Ends it when the page is left or built anew. */
    protected final void whileShown(Registration next) {
        watching.remove();
        watching = next;
    }

    @Override
    protected void onDetach(DetachEvent event) {
        whileShown(() -> {});
    }

    protected final void refresh(@Nullable String notice) {
        whileShown(() -> {});
        removeAll();
        addClassName("page");
        try {
            add(el("div.parts", build(query)));
        } catch (IllegalArgumentException | StoreException e) {
            add(el(
                    "div.parts",
                    heading(t("This page cannot be shown")),
                    with(el("p.refusal", Form.explain(e)), "role", "alert"),
                    hint(link("/" + path.replaceFirst("/.*", ""), t("Start again")))));
        }
        if (notice != null) {
            add(with(el("p.toast", notice), "role", "status"));
        }
    }

    protected final Component heading(String text, @Nullable Object... beside) {
        title = text;
        return el("header.heading", el("h1", text), Arrays.asList(beside));
    }

    protected static List<@Nullable Object> parts(@Nullable Object... parts) {
        return Arrays.asList(parts);
    }

    /** Each change goes into the address at once. */
    protected final Component filters(@Nullable Object... fields) {
        Form form = new Form(
                values -> UI.getCurrent().navigate(path, values.withoutBlanks().parameters()),
                fields,
                with(el("button"), "hidden", ""));
        return el("page-filters", form);
    }

    /** A form that changes something and then shows the page anew. */
    protected final Form editor(Consumer<Query> change, @Nullable Object... fields) {
        return new Form(
                values -> {
                    Visitor.current().change(this::headline, () -> {
                        change.accept(values);
                        return true;
                    });
                    refresh(t("Saved."));
                },
                fields);
    }

    protected final Component remover(Runnable removal) {
        return editor(any -> removal.run(), Fields.asking(t("Remove"), t("Remove it?")));
    }

    private String headline(List<ObjectChange> changes) {
        return changes.isEmpty()
                ? "Saved a form of /" + path
                : changes.get(0).headline() + (changes.size() == 1 ? "" : " and " + (changes.size() - 1) + " more");
    }
}
