package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.db.StoreException;

/** Sends all its values at once. A refusal is shown in the form, and what was typed stays. */
public final class Form extends HtmlContainer {
    private static final String VALUES = "new URLSearchParams(new FormData(element, event.submitter)).toString()";

    private final HtmlContainer refusal = with(el("p.refusal"), "role", "alert");

    public Form(Consumer<Query> action, @Nullable Object... children) {
        super("form");
        add(el("div.fields", children), refusal);
        getElement()
                .addEventListener("submit", event -> {
                    refusal.removeAll();
                    try {
                        action.accept(new Query(
                                QueryParameters.fromString(event.getEventData().getString(VALUES))));
                    } catch (IllegalArgumentException | StoreException e) {
                        refuse(e);
                    }
                })
                .addEventData(VALUES)
                .preventDefault();
    }

    /**
     * For work that waits for Hibernate Reactive, which must not be done under the session's lock: push may be waiting for
     * that lock on the same event loop.
     *
     * @param plan checks the values and gives the work, which returns the address to go to
     */
    public static Form slow(Function<Query, Supplier<String>> plan, @Nullable Object... children) {
        AtomicReference<Form> self = new AtomicReference<>();
        self.set(new Form(
                values -> {
                    UI ui = UI.getCurrent();
                    CompletableFuture.supplyAsync(plan.apply(values), work -> new Thread(work, "form").start())
                            .thenAccept(ui.accessLater(
                                    address -> ui.navigate(
                                            address.replaceFirst("\\?.*", ""),
                                            QueryParameters.fromString(address.replaceFirst("[^?]*\\??", ""))),
                                    null))
                            .exceptionally(failure -> {
                                ui.accessLater(Objects.requireNonNull(self.get())::refuse, null)
                                        .accept(Objects.requireNonNullElse(failure.getCause(), failure));
                                return null;
                            });
                },
                children));
        return Objects.requireNonNull(self.get());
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
        return message.substring(0, 1).toUpperCase(Locale.ROOT)
                + message.substring(1)
                + (message.endsWith(".") ? "" : ".");
    }
}
