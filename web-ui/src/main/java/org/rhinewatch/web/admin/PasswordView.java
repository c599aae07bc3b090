package org.rhinewatch.web.admin;

import static java.util.Objects.requireNonNullElse;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Logins;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.access.Visitor;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.shell.Shell;

/** Where everybody changes her own password. */
@Route(value = "password", layout = Shell.class)
@Needs(Right.STATISTICS)
public class PasswordView extends PageView {
    private final Logins logins;

    PasswordView(Logins logins) {
        this.logins = logins;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Visitor visitor = Visitor.current();
        return parts(
                heading(t("Change password")),
                section(
                        visitor.actor().name(),
                        Form.slow(
                                any -> "Changed the own password",
                                values -> change(visitor, values),
                                any -> UI.getCurrent().getPage().setLocation("/login?changed"),
                                Fields.currentPassword("current", t("Current password")),
                                Fields.newPassword("password", t("New password")),
                                Fields.newPassword("again", t("Once more")),
                                Fields.submit(t("Save"))),
                        hint(
                                t(
                                        "A password has 12 characters or more. A new one ends all your logins, this one too."))));
    }

    private Supplier<Boolean> change(Visitor visitor, Query values) {
        String next = requireNonNullElse(values.password("password"), "");

        if (!next.equals(values.password("again"))) {
            throw new IllegalArgumentException(t("The two new passwords differ."));
        }
        return () -> {
            logins.changePassword(
                    visitor.actor().name(),
                    requireNonNullElse(values.password("current"), ""),
                    next,
                    visitor.address());
            return true;
        };
    }
}
