package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.access.Directory;
import org.rhinewatch.store.access.Tokens;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Labels;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** The API's tokens. */
@Route(value = "tokens", layout = Shell.class)
public class TokensView extends PageView {
    private final Directory directory;
    private final AccessForms forms;
    private Tokens.@Nullable Issued fresh;

    TokensView(Directory directory, AccessForms forms) {
        this.directory = directory;
        this.forms = forms;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Tokens.Issued shown = fresh;
        fresh = null;
        return parts(
                heading(t("Tokens")),
                section(
                        t("Issue a token for the API"),
                        forms.token(issued -> {
                            fresh = issued;
                            refresh(null);
                        }),
                        shown == null
                                ? null
                                : List.of(
                                        el("p.caution", t("Copy it now. It is not shown again.")),
                                        with(el("pre", shown.token()), "id", "secret"))),
                Table.of(Tokens.Token.class, directory.tokens())
                        .column(t("Name"), Tokens.Token::name)
                        .column(t("Role"), row -> Labels.of(row.role()))
                        .column("ID", Tokens.Token::id)
                        .column(t("Issued"), row -> Formats.time(row.issuedAt()))
                        .column(t("Revoked"), row -> Formats.time(row.revokedAt()))
                        .number(
                                "",
                                row -> row.revokedAt() != null
                                        ? null
                                        : forms.revocation(row.id(), () -> refresh(t("Saved."))))
                        .show("tokens", t("No token is issued. Programs need one for the API.")));
    }
}
