package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.store.privacy.Kept;
import org.rhinewatch.store.privacy.Retention;
import org.rhinewatch.store.privacy.VesselData;
import org.rhinewatch.web.page.Downloads;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.Form;
import org.rhinewatch.web.page.Names;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.shell.Shell;

/** How long data is kept, and one vessel's data. */
@Route(value = "privacy", layout = Shell.class)
public class PrivacyView extends PageView {
    private final Retention retention;
    private final VesselData vessels;

    PrivacyView(Retention retention, VesselData vessels) {
        this.retention = retention;
        this.vessels = vessels;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Mmsi mmsi = address.read("mmsi", Mmsi::new);
        return parts(
                heading(t("Privacy")),
                section(
                        t("Days for which data is kept"),
                        hint(t("What is older is deleted at once, except the evidence of open cases.")),
                        editor(
                                values -> retention.set(Stream.of(Kept.values())
                                        .map(kind -> new Retention.Period(
                                                kind,
                                                Objects.requireNonNullElse(
                                                        values.read(kind.toString(), Integer::valueOf), 0)))
                                        .toList()),
                                retention.periods().stream()
                                        .map(period -> Fields.blank()
                                                .filled(period.kind().toString(), period.days())
                                                .number(period.kind().toString(), words(period.kind()))),
                                with(Fields.submit(t("Save")), "data-confirm", t("Delete what is older, for good?")))),
                section(
                        t("One vessel's data"),
                        filters(new Fields(address).text("mmsi", "MMSI"), el("button", t("Select"))),
                        mmsi == null
                                ? null
                                : el(
                                        "div.actions",
                                        Names.vessel(mmsi, null),
                                        Downloads.file(
                                                t("Export"),
                                                mmsi + ".zip",
                                                "application/zip",
                                                out -> vessels.export(mmsi, out)),
                                        Form.slow(
                                                any -> "Erased " + mmsi,
                                                any -> () -> vessels.erase(mmsi),
                                                any -> refresh(t("Erased.")),
                                                Fields.asking(t("Erase"), t("Erase all her data, for good?"))))));
    }

    private static String words(Kept kind) {
        return switch (kind) {
            case AIS_FRAMES -> t("AIS and ASM frames");
            case OTHER_FRAMES -> t("Other frames");
            case TRACKS -> t("Track");
            case TRAFFIC -> t("Radio log");
            case FINDINGS -> t("Findings");
            case AUDIT -> t("Audit trail");
            case STATISTICS -> t("Statistics");
        };
    }
}
