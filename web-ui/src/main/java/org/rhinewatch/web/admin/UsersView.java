package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.buttonLink;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Directory;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Who may log in, and as what. */
@Route(value = "users", layout = Shell.class)
public class UsersView extends PageView {
    private final Directory directory;
    private final AccessForms forms;

    UsersView(Directory directory, AccessForms forms) {
        this.directory = directory;
        this.forms = forms;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Runnable saved = () -> refresh(t("Saved."));
        List<Accounts.Account> accounts = directory.accounts();
        Accounts.Account chosen = accounts.stream()
                .filter(account -> account.name().equals(address.text("name")))
                .findFirst()
                .orElse(null);
        Component roles = hint(
                t(
                        "A password has 12 characters or more. An analyst sees no identities, and the watch sees no owners or cases."));
        return parts(
                heading(t("Users"), chosen == null ? null : buttonLink("/users", t("Add a user"))),
                chosen == null
                        ? section(
                                t("Add a user"),
                                forms.addition(saved),
                                roles,
                                hint(t("To change a user, click the name in the list.")))
                        : section(
                                t("Change {}", chosen.name()),
                                forms.change(chosen, saved),
                                roles,
                                hint(
                                        t(
                                                "Leave the password empty to keep it. A new one ends all logins of this user."))),
                Table.of(Accounts.Account.class, accounts)
                        .column(t("Name"), row -> link(Query.address("/users", "name", row.name()), row.name()))
                        .column(t("Role"), row -> Labels.of(row.role()))
                        .number("", row -> row.name().equals(Accounts.ADMIN) ? null : forms.deletion(row.name(), saved))
                        .show("users", t("None")));
    }
}
