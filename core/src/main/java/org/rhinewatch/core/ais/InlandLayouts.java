package org.rhinewatch.core.ais;

import static org.rhinewatch.core.ais.Codings.NUMBER;
import static org.rhinewatch.core.ais.Codings.TEXT;
import static org.rhinewatch.core.ais.Codings.below;
import static org.rhinewatch.core.ais.Codings.degreesUpTo;
import static org.rhinewatch.core.ais.Codings.scaledUnlessZero;
import static org.rhinewatch.core.ais.Codings.unless;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The tables of Inland AIS (DAC 200), by function identifier. */
final class InlandLayouts {
    private static final Layout ARRIVAL_ESTIMATED = arrival(layout -> {
        layout.add("tugs", 3, unless(7));
        layout.add("air_draught_m", 12, scaledUnlessZero(100));
    });
    private static final Layout ARRIVAL_REQUESTED = arrival(layout -> layout.add("lock_status", 2, unless(3)));
    private static final Layout WEATHER = weather();
    private static final Layout WATER_LEVELS = waterLevels();
    private static final Layout BRIDGE = bridge(false);
    private static final Layout BRIDGE_WITH_AGE = bridge(true);
    private static final Layout SIGNAL_BY_POSITION = signalByPosition();
    private static final Layout SIGNAL_BY_SECTION = signalBySection();
    private static final Layout NOTICE = notice();
    private static final Layout PERSONS = persons();

    /** Where the text of FI 44 begins. */
    private static final int NOTICE_TEXT_BIT = 80;

    private static final Layout NOTICE_DELETED = noticeDeleted();

    private InlandLayouts() {}

    static Optional<Layout> of(int fi, Bits data) {
        return Optional.ofNullable(
                switch (fi) {
                    // Other data is sent under this number too; only its length tells it apart.
                    case 10 -> data.length() < InlandData.LAYOUT.length() + 8 ? InlandData.LAYOUT : null;
                    case 21 -> ARRIVAL_ESTIMATED;
                    case 22 -> ARRIVAL_REQUESTED;
                    case 23 -> WEATHER;
                    case 24 -> WATER_LEVELS;
                    case 25 -> data.unsigned(0, 3) == 0 ? BRIDGE_WITH_AGE : BRIDGE;
                    case 40 -> SIGNAL_BY_POSITION;
                    case 41 -> SIGNAL_BY_SECTION;
                    case 44 ->
                        data.length() >= NOTICE_TEXT_BIT + 12 && data.unsigned(NOTICE_TEXT_BIT, 12) == 0
                                ? NOTICE_DELETED
                                : NOTICE;
                    case 55 -> PERSONS;
                    default -> null;
                });
    }

    private static Layout arrival(Consumer<Layout> ending) {
        Layout layout = Layout.ofApplication();
        layout.add("country", 12, TEXT);
        layout.add("locode", 18, TEXT);
        layout.add("section", 30, TEXT);
        layout.add("terminal", 30, TEXT);
        layout.add("hectometre", 30, TEXT);
        date(layout, "arrival");
        time(layout, "arrival");
        ending.accept(layout);
        return layout;
    }

    private static Layout weather() {
        Layout layout = Layout.ofApplication();
        List<String> ends = List.of("start", "end");
        for (String end : ends) {
            layout.add(end + "_years_after_2000", 8, unless(0));
            date(layout, end);
        }
        ends.forEach(end -> time(layout, end));
        for (String end : ends) {
            layout.add(end + "_lon", 28, degreesUpTo(180));
            layout.add(end + "_lat", 27, degreesUpTo(90));
        }
        layout.add("weather_type", 4, unless(0));
        layout.add("minimum", 9, Codings.signFirst());
        layout.add("maximum", 9, Codings.signFirst());
        layout.add("weather_class", 2, unless(0));
        layout.add("wind_direction", 4, unless(0));
        return layout;
    }

    private static Layout waterLevels() {
        Layout layout = Layout.ofApplication();
        layout.add("country", 12, TEXT);
        for (int gauge = 1; gauge <= 4; gauge++) {
            layout.add("gauge_" + gauge, 11, unless(0));
            layout.add("level_cm_" + gauge, 14, Codings.signLast());
        }
        return layout;
    }

    /** Later versions end in a time whose width is not confirmed. */
    private static Layout bridge(boolean withAge) {
        Layout layout = object();
        layout.add("clearance_m", 14, scaledUnlessZero(100));
        if (withAge) {
            layout.add("age_min", 10, NUMBER);
            layout.add("accuracy_cm", 5, unless(0));
        }
        return layout;
    }

    private static Layout signalByPosition() {
        Layout layout = Layout.ofApplication();
        layout.add("signal_lon", 28, degreesUpTo(180));
        layout.add("signal_lat", 27, degreesUpTo(90));
        return lights(layout);
    }

    private static Layout signalBySection() {
        Layout layout = section();
        layout.add("signal_kind", 3, NUMBER);
        layout.add("signal_number", 4, NUMBER);
        layout.add("hectometre", 17, NUMBER);
        return lights(layout);
    }

    private static Layout notice() {
        Layout layout = object();
        layout.skip(1).add("text", Field.REST, TEXT);
        return layout;
    }

    private static Layout noticeDeleted() {
        Layout layout = object();
        layout.skip(1).add("deleted", 12, Codings.IS_ZERO);
        return layout;
    }

    private static Layout persons() {
        Layout layout = Layout.ofApplication();
        layout.add("crew", 8, unless(255));
        layout.add("passengers", 13, unless(8191));
        layout.add("staff", 8, unless(255));
        return layout.optional();
    }

    private static Layout section() {
        Layout layout = Layout.ofApplication();
        layout.add("version", 3, NUMBER);
        layout.add("country", 12, TEXT);
        layout.add("section", 17, NUMBER);
        return layout;
    }

    private static Layout object() {
        Layout layout = section();
        layout.add("object", 30, TEXT);
        layout.add("hectometre", 17, NUMBER);
        return layout;
    }

    private static Layout lights(Layout layout) {
        layout.add("signal_form", 4, below(15, 15));
        layout.add("bearing_deg", 9, below(360, 511));
        layout.add("direction", 3, unless(0));
        layout.add("lights", 30, NUMBER);
        return layout;
    }

    private static void date(Layout layout, String of) {
        layout.add(of + "_month", 4, unless(0));
        layout.add(of + "_day", 5, unless(0));
    }

    private static void time(Layout layout, String of) {
        layout.add(of + "_hour", 5, below(24, 24));
        layout.add(of + "_minute", 6, below(60, 60));
    }
}
