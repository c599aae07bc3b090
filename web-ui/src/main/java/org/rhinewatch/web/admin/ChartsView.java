package org.rhinewatch.web.admin;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Html.link;
import static org.rhinewatch.web.page.Html.section;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.store.site.ChartLayers;
import org.rhinewatch.web.page.Fields;
import org.rhinewatch.web.page.PageView;
import org.rhinewatch.web.page.Query;
import org.rhinewatch.web.page.Table;
import org.rhinewatch.web.shell.Shell;

/** Online or own charts that viewers may switch on. */
@Route(value = "charts", layout = Shell.class)
public class ChartsView extends PageView {
    private static final List<ChartLayers.Layer> WELL_KNOWN = List.of(
            new ChartLayers.Layer(
                    "OpenStreetMap",
                    "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
                    null,
                    "© OpenStreetMap contributors"),
            new ChartLayers.Layer(
                    "OpenSeaMap",
                    "https://tiles.openseamap.org/seamark/{z}/{x}/{y}.png",
                    null,
                    "© OpenSeaMap contributors"));

    private final ChartLayers layers;

    ChartsView(ChartLayers layers) {
        this.layers = layers;
    }

    @Override
    protected List<@Nullable Object> build(Query address) {
        Fields fields = new Fields(address);
        return parts(
                heading(t("Chart layers")),
                hint(t("Each viewer switches a layer on in the map. Its provider then learns where they look.")),
                section(
                        t("Add a layer"),
                        editor(
                                values -> layers.add(new ChartLayers.Layer(
                                        values.text("name", ""),
                                        values.text("url", ""),
                                        values.text("wms"),
                                        values.text("credit", ""))),
                                fields.required("name", t("Name")),
                                with(fields.required("url", t("Address of the tiles or the WMS")), "class", "wide"),
                                fields.text("wms", t("WMS layers")),
                                fields.required("credit", t("Credit")),
                                Fields.submit(t("Save"))),
                        el("footer", el("span", WELL_KNOWN.stream().map(ChartsView::offer)))),
                Table.of(ChartLayers.Layer.class, layers.all())
                        .column(t("Name"), ChartLayers.Layer::name)
                        .column(t("Address of the tiles or the WMS"), ChartLayers.Layer::url)
                        .column(t("Credit"), ChartLayers.Layer::credit)
                        .number("", row -> remover(() -> layers.remove(row.name())))
                        .show("chart-layers", t("Only the built-in map is used, and no other host is called.")));
    }

    private static Component offer(ChartLayers.Layer layer) {
        String filledIn = Query.address("/charts", "name", layer.name(), "url", layer.url(), "credit", layer.credit());
        return el("span.item", link(filledIn, layer.name()));
    }
}
