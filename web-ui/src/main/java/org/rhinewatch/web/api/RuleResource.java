package org.rhinewatch.web.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.rhinewatch.core.identity.CountryRules;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.rule.RuleBook;
import org.rhinewatch.store.rule.RuleBooks;

/** The rules, their settings and the countries' call sign series. A change has the last 7 days judged again. */
@Path("/api/v1")
@Consumes(MediaType.WILDCARD)
public class RuleResource {
    private final RuleBooks books;

    RuleResource(RuleBooks books) {
        this.books = books;
    }

    public record RuleEntry(Rule rule, String clause, List<SettingEntry> settings) {}

    /** @param standard its value where none of {@code chosen} applies */
    public record SettingEntry(String name, String meaning, String standard, List<Chosen> chosen) {}

    public record Chosen(String scope, String value) {}

    /** A number or truth value may be given without quotes. */
    public record Value(String value) {}

    @GET
    @Path("rules")
    @Operation(summary = "Lists the rules with their clauses and settings.")
    public Listing<RuleEntry> rules(@BeanParam ListRequest request) {
        RuleBook book = books.current();
        return request.answerWhole(
                "rules",
                RuleEntry.class,
                Stream.of(Rule.values()).map(rule -> entry(rule, book)).toList());
    }

    @PUT
    @Path("rules/{rule}/settings/{name}")
    @Operation(summary = "Sets a value everywhere, or for the scope inland, mixed, maritime, zone:ID or site:ID.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Value.class)))
    public RuleEntry set(
            @PathParam("rule") String rule,
            @PathParam("name") String name,
            @QueryParam("scope") @DefaultValue("all") String scope,
            byte[] body) {
        Rule named = Parameters.read("rule", rule, Rule::named);
        RuleBook.Choice choice = Parameters.read(
                name,
                Parameters.body(body, Value.class),
                given -> new RuleBook.Choice(named, scope, name, given.value));
        return entry(named, edit(books, book -> book.with(choice)));
    }

    @DELETE
    @Path("rules/{rule}/settings/{name}")
    @Operation(summary = "Takes back the value that was set for a scope.")
    public RuleEntry unset(
            @PathParam("rule") String rule,
            @PathParam("name") String name,
            @QueryParam("scope") @DefaultValue("all") String scope) {
        Rule named = Parameters.read("rule", rule, Rule::named);
        String known = Parameters.read("name", name, named::setting).name();
        return entry(named, edit(books, book -> book.without(named, scope, known)));
    }

    @GET
    @Path("country-rules")
    @Operation(summary = "Gives the series by which call signs become ATIS codes.")
    public List<CountryRules.Series> countries() {
        return books.current().countries().series();
    }

    @PUT
    @Path("country-rules")
    @Operation(summary = "Replaces the series by which call signs become ATIS codes.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CountryRules.Series[].class)))
    public List<CountryRules.Series> setCountries(byte[] body) {
        CountryRules rules = Parameters.body(body, CountryRules.class);
        return edit(books, book -> book.with(rules)).countries().series();
    }

    static RuleBook edit(RuleBooks books, UnaryOperator<RuleBook> change) {
        return Parameters.read("The change", change, edit -> {
            books.edit(edit);
            return books.current();
        });
    }

    private static RuleEntry entry(Rule rule, RuleBook book) {
        return new RuleEntry(
                rule,
                rule.clause(),
                rule.settings().stream()
                        .map(setting -> new SettingEntry(
                                setting.name(),
                                setting.meaning(),
                                setting.standard(),
                                book.settings().stream()
                                        .filter(choice -> choice.rule() == rule
                                                && choice.name().equals(setting.name()))
                                        .map(choice -> new Chosen(choice.scope(), choice.value()))
                                        .toList()))
                        .toList());
    }
}
