package org.rhinewatch.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rhinewatch.web.page.Words.t;

import com.vaadin.flow.router.QueryParameters;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.store.page.Selection;

/** The values of an address or a form. A value that cannot be read throws an {@link IllegalArgumentException} that says why. */
public record Query(QueryParameters parameters) {
    public static String address(String path, @Nullable Object... pairs) {
        String query = IntStream.range(0, pairs.length / 2)
                .filter(i -> pairs[2 * i + 1] != null)
                .mapToObj(i -> pairs[2 * i] + "="
                        + URLEncoder.encode(String.valueOf(pairs[2 * i + 1]), UTF_8)
                                .replace("+", "%20"))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? path : path + "?" + query;
    }

    public List<String> all(String name) {
        return parameters.getParameters(name).stream()
                .map(value -> value.replace("\0", "").strip())
                .filter(value -> !value.isEmpty())
                .toList();
    }

    public @Nullable String text(String name) {
        return all(name).stream().findFirst().orElse(null);
    }

    public String text(String name, String unlessGiven) {
        return Objects.requireNonNullElse(text(name), unlessGiven);
    }

    /** As it was typed, spaces and all; null where it is empty. */
    public @Nullable String password(String name) {
        return parameters
                .getSingleParameter(name)
                .filter(typed -> !typed.isEmpty())
                .orElse(null);
    }

    public <T> @Nullable T read(String name, Function<String, T> reader) {
        String text = text(name);
        try {
            return text == null ? null : reader.apply(text);
        } catch (NumberFormatException | DateTimeException e) {
            throw new IllegalArgumentException(t("\"{}\" cannot be read.", text), e);
        }
    }

    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        return read(
                name,
                text -> Stream.of(type.getEnumConstants())
                        .filter(choice -> choice.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(t("\"{}\" cannot be read.", text))));
    }

    public @Nullable Double number(String name) {
        return read(name, text -> new BigDecimal(text.replace(',', '.')).doubleValue());
    }

    public @Nullable LocalDate day(String name) {
        return read(name, text -> LocalDate.parse(text.matches("[12]\\d{3}-.*") ? text : ""));
    }

    /** By "from", "to" and "site". The days are the viewer's, and both are included. */
    public Selection selection() {
        ZoneId zone = Viewer.current().zone();
        LocalDate from = day("from");
        LocalDate to = day("to");
        return new Selection(
                from == null ? null : from.atStartOfDay(zone).toInstant(),
                to == null ? null : to.plusDays(1).atStartOfDay(zone).toInstant(),
                read("site", SiteId::new),
                Table.ROWS,
                null,
                true);
    }

    public Query unlessGiven(String name, @Nullable Object value) {
        return value == null || text(name) != null ? this : new Query(parameters.merging(name, value.toString()));
    }

    Query withoutBlanks() {
        return new Query(parameters.including(parameters.getParameters().keySet().stream()
                .filter(name -> text(name) != null)
                .toArray(String[]::new)));
    }
}
