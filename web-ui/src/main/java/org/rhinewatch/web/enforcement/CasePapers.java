package org.rhinewatch.web.enforcement;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.facts;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.evidence.Bundles;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.evidence.CaseFiles;
import org.rhinewatch.store.evidence.Sender;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.web.evidence.BundleWriter;
import org.rhinewatch.web.evidence.Letter;
import org.rhinewatch.web.evidence.Office;
import org.rhinewatch.web.evidence.Report;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Formats;
import org.rhinewatch.web.page.Viewer;

/** A case's report, letters and evidence bundles. */
@Singleton
public class CasePapers {
    private static final String PDF = "application/pdf";

    private final CaseFiles files;
    private final BundleWriter writer;
    private final Bundles bundles;
    private final Office office;

    CasePapers(CaseFiles files, BundleWriter writer, Bundles bundles, Office office) {
        this.files = files;
        this.writer = writer;
        this.bundles = bundles;
        this.office = office;
    }

    /** @param freezer makes the form that runs its argument */
    Component of(Case subject, Function<Runnable, Component> freezer) {
        CaseFile file = files.of(subject);
        Sender sender = file.sender();
        boolean charged = !file.charges().isEmpty();
        return section(
                t("Export"),
                facts(
                        t("Report"),
                                !charged
                                        ? null
                                        : Downloads.file(
                                                "PDF",
                                                "report-" + subject.id() + ".pdf",
                                                PDF,
                                                out -> out.write(Report.of(
                                                        file,
                                                        files.exhibitsOf(file.charges()),
                                                        office,
                                                        Instant.now()))),
                        t("Letter to the owner"),
                                !charged
                                        ? null
                                        : sender == null
                                                ? el("span.quiet", t("No letter goes to a mere candidate."))
                                                : Stream.of(Letter.Language.values())
                                                        .map(language -> el(
                                                                "span.item",
                                                                Downloads.file(
                                                                        Locale.forLanguageTag(language.name())
                                                                                .getDisplayLanguage(Viewer.current()
                                                                                        .language()),
                                                                        "letter-" + subject.id() + ".pdf",
                                                                        PDF,
                                                                        out -> out.write(new Letter(sender, language)
                                                                                .write(
                                                                                        subject.id(),
                                                                                        office,
                                                                                        LocalDate.now(ZoneOffset.UTC),
                                                                                        Letter.DAYS_TO_ANSWER))))),
                        t("Evidence bundles"),
                                List.of(
                                        bundles.list(Selection.first(50), subject.id()).items().stream()
                                                .map(bundle -> el(
                                                        "div",
                                                        Downloads.file(
                                                                Formats.moment(bundle.time()),
                                                                "evidence-" + bundle.id() + ".zip",
                                                                "application/zip",
                                                                out -> out.write(bundles.zipOf(bundle))),
                                                        el("div.quiet.checksum", "SHA-256 " + bundle.sha256()))),
                                        freezer.apply(() -> writer.export(
                                                subject, Viewer.current().name())))));
    }
}
