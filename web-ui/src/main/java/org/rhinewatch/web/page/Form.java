package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.StoreException;
import org.rhinewatch.web.access.Visitor;

/** Sends all its values at once. A refusal is shown in the form, and what was typed stays. */
public final class Form extends HtmlContainer {
    private static final String VALUES = "new URLSearchParams(new FormData(element, event.submitter)).toString()";

    private final HtmlContainer refusal = with(el("p.refusal"), "role", "alert");
    private Consumer<Query> action;
    private boolean busy;

    public Form(Consumer<Query> action, @Nullable Object... children) {
        super("form");
        this.action = action;
        add(el("div.fields", children), refusal);
        getElement()
                .addEventListener("submit", event -> {
                    // A second submit may be under way before the browser learns that the form is busy.
                    if (busy) {
                        return;
                    }
                    refusal.removeAll();
                    try {
                        this.action.accept(new Query(
                                QueryParameters.fromString(event.getEventData().getString(VALUES))));
                    } catch (IllegalArgumentException | StoreException e) {
                        refuse(e);
                    }
                })
                .addEventData(VALUES)
                .preventDefault();
    }

    /** For an action that needs the form itself. */
    public void onSubmit(Consumer<Query> other) {
        action = other;
    }

    /**
     * For work that waits for Hibernate Reactive, which must not be done under the session's lock: push may be waiting for
     * that lock on the same event loop.
     *
     * @param action for the audit trail, without secrets
     * @param plan checks the values and gives the work
     * @param done gets the work's result, under the lock again
     */
    public static <T> Form slow(
            Function<Query, String> action,
            Function<Query, Supplier<T>> plan,
            Consumer<T> done,
            @Nullable Object... children) {
        Form form = new Form(values -> {}, children);
        form.onSubmit(values -> {
            Visitor visitor = Visitor.current();
            Supplier<T> work = plan.apply(values);
            form.await(() -> visitor.change(changes -> action.apply(values), work), done);
        });
        return form;
    }

    /** Shows that the work goes on, and takes no more input meanwhile. */
    public <T> void await(Supplier<T> work, Consumer<T> done) {
        UI ui = UI.getCurrent();
        busy = true;
        with(this, "aria-busy", "true", "inert", "");
        new Thread(
                        () -> {
                            Runnable ending;
                            try {
                                T result = work.get();
                                ending = () -> done.accept(result);
                            } catch (RuntimeException e) {
                                ending = () -> refuse(e);
                            }
                            ui.accessLater(
                                            (Runnable last) -> {
                                                busy = false;
                                                getElement()
                                                        .removeAttribute("aria-busy")
                                                        .removeAttribute("inert");
                                                last.run();
                                            },
                                            () -> {})
                                    .accept(ending);
                        },
                        "form")
                .start();
    }

    private void refuse(Throwable cause) {
        refusal.setText(explain(cause));
    }

    static String explain(Throwable cause) {
        if (cause instanceof StoreException store) {
            return store.isCausedByData()
                    ? t("The database cannot keep such a value.")
                    : t("The database does not answer. Try again.");
        }
        String message = String.valueOf(cause.getMessage());
        return Words.sentence(message.substring(0, 1).toUpperCase(Locale.ROOT)
                + message.substring(1)
                + (message.endsWith(".") ? "" : "."));
    }
}
