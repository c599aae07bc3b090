package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.badge;
import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.hint;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.result.WitnessRecord;

/** A site's record as a witness, in words. */
public final class WitnessWords {
    private WitnessWords() {}

    public static Component of(@Nullable WitnessRecord record) {
        if (record == null) {
            return hint(t("It has no record yet."));
        }
        return el(
                "div.witness",
                record.fault() == null
                        ? badge(Html.Tone.GOOD, t("Its word counts"))
                        : badge(Html.Tone.DANGER, t("No witness")),
                el(
                        "p",
                        record.checked() == 0
                                ? t("No other site has read an ATIS that it heard too, so it is unchecked.")
                                : t(
                                        "Contradicted in {} of {} transmissions whose ATIS another site read.",
                                        Formats.number(record.contradicted()),
                                        Formats.number(record.checked()))),
                hint(t(
                        "Ships without ATIS: {} of {}. Counted in the week around {}.",
                        Formats.number(record.shipsWithout()),
                        Formats.number(record.shipsWithout() + record.shipsWithAtis()),
                        record.day())));
    }
}
