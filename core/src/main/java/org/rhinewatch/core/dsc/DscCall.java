package org.rhinewatch.core.dsc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rhinewatch.core.dsc.Field.Role;
import org.rhinewatch.core.identity.Mmsi;

/** A DSC call of a possible layout, and the fields that all kinds of call share. */
public final class DscCall {
    private final List<Integer> symbols;
    private final Layout layout;

    private DscCall(List<Integer> symbols, Layout layout) {
        this.symbols = List.copyOf(symbols);
        this.layout = layout;
    }

    /** @param symbols one format specifier, the content and one end-of-sequence symbol */
    public static Optional<DscCall> parse(List<Integer> symbols) {
        return Layouts.ofCall(symbols).map(layout -> new DscCall(symbols, layout));
    }

    /** Two decimal digits for each symbol (Report 1159, Table II). */
    public static String digits(List<Integer> symbols) {
        return symbols.stream().map(pair -> (pair < 10 ? "0" : "") + pair).collect(Collectors.joining());
    }

    public Layout.Kind kind() {
        return layout.kind();
    }

    public Format format() {
        return Format.of(symbols.get(0)).orElseThrow();
    }

    /** A distress alert carries no category, being one. */
    public Category category() {
        return symbol(Role.CATEGORY).flatMap(Category::of).orElse(Category.DISTRESS);
    }

    public Mmsi caller() {
        return identity(Role.SELF).orElseThrow();
    }

    /** The station or group that is called. */
    public Optional<Mmsi> address() {
        return identity(Role.ADDRESS);
    }

    /** The station in distress, where the call names one. In a relay this is not the caller. */
    public Optional<Mmsi> casualty() {
        return kind() == Layout.Kind.DISTRESS_ALERT ? Optional.of(caller()) : identity(Role.CASUALTY);
    }

    /** The call in plain words. */
    public String sentence() {
        return CallSentence.of(this);
    }

    List<Integer> field(Role role) {
        return layout.read(role, symbols);
    }

    Optional<Integer> symbol(Role role) {
        return field(role).stream().findFirst();
    }

    private Optional<Mmsi> identity(Role role) {
        return symbol(role)
                .filter(SymbolSet.DIGITS::contains)
                .map(first -> new Mmsi(digits(field(role)).substring(0, 9)));
    }
}
