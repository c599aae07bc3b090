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
import org.jspecify.annotations.Nullable;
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

        boolean charged = !file.charges().isEmpty();
        return section(
                t("Export"),
                facts(
                        t("Report"),
                        charged ? report(subject, file) : null,
                        t("Letter to the owner"),
                        charged ? letters(subject, file.sender()) : null,
                        t("Evidence bundles"),
                        List.of(
                                bundles.list(Selection.first(50), subject.id()).items().stream()
                                        .map(this::download),
                                freezer.apply(() ->
                                        writer.export(subject, Viewer.current().name())))));
    }

    private Component report(Case subject, CaseFile file) {
        return Downloads.file(
                "PDF",
                "report-" + subject.id() + ".pdf",
                PDF,
                out -> out.write(Report.of(file, files.exhibitsOf(file.charges()), office, Instant.now())));
    }

    private List<Component> letters(Case subject, @Nullable Sender sender) {
        if (sender == null) {
            return List.of(el("span.quiet", t("No letter goes to a mere candidate.")));
        }
        return Stream.of(Letter.Language.values())
                .<Component>map(language -> el("span.item", letter(subject, sender, language)))
                .toList();
    }

    private Component letter(Case subject, Sender sender, Letter.Language language) {
        String label = Locale.forLanguageTag(language.name())
                .getDisplayLanguage(Viewer.current().language());
        Letter letter = new Letter(sender, language);
        return Downloads.file(
                label,
                "letter-" + subject.id() + ".pdf",
                PDF,
                out -> out.write(
                        letter.write(subject.id(), office, LocalDate.now(ZoneOffset.UTC), Letter.DAYS_TO_ANSWER)));
    }

    private Component download(Bundles.Bundle bundle) {
        Component zip = Downloads.file(
                Formats.moment(bundle.time()),
                "evidence-" + bundle.id() + ".zip",
                "application/zip",
                out -> out.write(bundles.zipOf(bundle)));
        return el("div", zip, el("div.quiet.checksum", "SHA-256 " + bundle.sha256()));
    }
}
