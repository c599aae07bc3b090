package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Consumer;
import org.rhinewatch.store.access.Accounts;
import org.rhinewatch.store.access.Role;
import org.rhinewatch.store.access.Tokens;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.Query;

/** The forms that change accounts and tokens. */
@Singleton
public class AccessForms {
    private final Accounts accounts;
    private final Tokens tokens;

    AccessForms(Accounts accounts, Tokens tokens) {
        this.accounts = accounts;
        this.tokens = tokens;
    }

    Component addition(Runnable done) {
        Fields fields = Fields.blank();
        return Form.slow(
                values -> "Saved account " + values.text("name") + " as " + values.text("role"),
                values -> {
                    Accounts.Account account = new Accounts.Account(values.text("name", ""), roleIn(values));
                    String password = Accounts.checkedPassword(values.password("password"));
                    return () -> {
                        accounts.add(account, password);
                        return account;
                    };
                },
                any -> done.run(),
                fields.required("name", t("Name")),
                roles(fields),
                Fields.newPassword("password", t("Password")),
                Fields.submit(t("Save")));
    }

    /** A role that was not touched is not saved, since another administrator may have changed it meanwhile. */
    Component change(Accounts.Account shown, Runnable done) {
        return Form.slow(
                any -> "Changed account " + shown.name(),
                values -> {
                    Role role = roleIn(values);
                    String password = Accounts.checkedPassword(values.password("password"));
                    return () -> {
                        accounts.change(shown.name(), role == shown.role() ? null : role, password);
                        return shown;
                    };
                },
                any -> done.run(),
                roles(Fields.blank().filled("role", shown.role())),
                Fields.newPassword("password", t("Password")),
                Fields.submit(t("Save")));
    }

    Component deletion(String name, Runnable done) {
        return Form.slow(
                any -> "Deleted account " + name,
                any -> () -> {
                    accounts.delete(name);
                    return name;
                },
                any -> done.run(),
                Fields.asking(t("Remove"), t("Remove it?")));
    }

    Component token(Consumer<Tokens.Issued> done) {
        Fields fields = Fields.blank();
        return Form.slow(
                values -> "Issued token " + values.text("name") + " as " + values.text("role"),
                values -> {
                    String name = Accounts.checkedName(values.text("name", ""));
                    Role role = roleIn(values);
                    return () -> tokens.issue(name, role);
                },
                done,
                fields.required("name", t("Name")),
                roles(fields),
                Fields.submit(t("Issue")));
    }

    Component revocation(String id, Runnable done) {
        return Form.slow(
                any -> "Revoked token " + id,
                any -> () -> tokens.revoke(id),
                any -> done.run(),
                Fields.asking(t("Revoke"), t("Revoke it?")));
    }

    private static Component roles(Fields fields) {
        return fields.choice("role", t("Role"), null, Role.grantable(), role -> role, Labels::of);
    }

    private static Role roleIn(Query values) {
        return Objects.requireNonNullElse(values.choice("role", Role.class), Role.WATCH);
    }
}
