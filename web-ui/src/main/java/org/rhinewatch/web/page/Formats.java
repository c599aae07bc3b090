package org.rhinewatch.web.page;

import static org.rhinewatch.web.page.Html.el;
import static org.rhinewatch.web.page.Html.with;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.component.Component;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.river.CentreLine;
import org.rhinewatch.core.river.RiverKm;
import org.rhinewatch.core.site.Position;

/** Times and numbers as the viewer writes them. What is unknown stays empty. */
public final class Formats {
    private Formats() {}

    /** With UTC as its tooltip. */
    public static @Nullable Component time(@Nullable Instant time) {
        return time == null ? null : with(el("time", moment(time)), "datetime", time.toString(), "title", utc(time));
    }

    public static Component time(Instant time, boolean guessed) {
        return el(
                "span", guessed ? with(el("abbr", "≈ "), "title", t("The recording had no time.")) : null, time(time));
    }

    public static String moment(Instant time) {
        return day(LocalDate.ofInstant(time, Viewer.current().zone())) + " " + clock(time);
    }

    public static String clock(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT)
                .withZone(Viewer.current().zone())
                .format(time);
    }

    public static String utc(Instant time) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(time);
    }

    public static String day(@Nullable LocalDate day) {
        return day == null
                ? ""
                : DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                        .withLocale(Viewer.current().language())
                        .format(day);
    }

    public static String number(@Nullable Number number) {
        return number(number, 0, "");
    }

    public static String number(@Nullable Number number, int decimals, String unit) {
        NumberFormat format = NumberFormat.getNumberInstance(Viewer.current().language());
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        return number == null ? "" : format.format(number) + (unit.isEmpty() ? "" : "\u00a0" + unit);
    }

    public static String percent(@Nullable Double share) {
        return share == null ? "" : number(100 * share, share > 0 && share < 0.001 ? 3 : 1, "%");
    }

    public static String length(@Nullable Double seconds) {
        return seconds == null
                ? ""
                : seconds < 120
                        ? number(seconds, 1, "s")
                        : seconds < 7200 ? number(seconds / 60, 0, "min") : number(seconds / 3600, 1, "h");
    }

    public static String length(Instant from, Instant to) {
        return length(Duration.between(from, to).toMillis() / 1000.0);
    }

    public static String frequency(@Nullable Long hz) {
        return hz == null
                ? ""
                : hz < 30_000_000
                        ? number(hz / 1e3, 1, "kHz").replaceFirst("(?<=\\d)\\D(?=\\d{3})", "")
                        : number(hz / 1e6, 3, "MHz");
    }

    public static String channel(@Nullable Channel channel) {
        return channel == null ? "" : channel.isTdma() ? channel.name() : t("Ch {}", channel);
    }

    public static String place(@Nullable RiverKm place) {
        return place == null
                ? ""
                : Labels.waterway(place.waterway()) + " km "
                        + number(place.km(), 1, "").replaceFirst("(?<=\\d)\\D(?=\\d{3})", "");
    }

    public static String place(@Nullable Position position) {
        return position == null
                ? ""
                : CentreLine.near(position).map(Formats::place).orElseGet(position::inMinutes);
    }
}
