package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.joined;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.sentence;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.evidence.Bundles.Bundle;
import org.rhinewatch.web.access.Needs;
import org.rhinewatch.web.access.Right;
import org.rhinewatch.web.evidence.BundleCheck;
import org.rhinewatch.web.page.FileChooser;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Html;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.shell.Shell;

/** Tells whether a copy of an evidence bundle is unaltered. */
@Route(value = "verification", layout = Shell.class)
@Needs(Right.CASES)
public class VerificationView extends PageView {
    private final BundleCheck check;

    VerificationView(BundleCheck check) {
        this.check = check;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        HtmlContainer outcome = with(el("div"), "role", "status");
        return parts(
                heading(t("Verify evidence")),
                el(
                        "section.panel",
                        hint(t("A copy of an evidence bundle is held against the one that this server kept.")),
                        FileChooser.of(outcome, (name, copy) -> outcome.add(tell(name, check.check(copy)))),
                        outcome));
    }

    private static Component tell(String fileName, BundleCheck.Verdict verdict) {
        Bundle bundle = verdict.bundle();
        return el(
                "div.stack",
                el(
                        "p.lead",
                        fileName,
                        " ",
                        verdict.intact()
                                ? badge(Html.Tone.GOOD, t("Intact"))
                                : badge(Html.Tone.DANGER, t("Not intact"))),
                verdict.problems().stream().map(problem -> el("p.caution", sentence(problem))),
                bundle == null
                        ? null
                        : facts(
                                t("Case"),
                                link("/cases/" + bundle.caseId(), bundle.caseId()),
                                t("Export"),
                                joined(Formats.moment(bundle.time()), bundle.author()),
                                "SHA-256",
                                el("span.checksum", bundle.sha256())));
    }
}
