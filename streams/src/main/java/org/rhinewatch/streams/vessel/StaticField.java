package org.rhinewatch.streams.vessel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.identity.ShipNames;

/** One of the particulars that a ship's AIS must have right, and what can be wrong with it. */
record StaticField<T>(
        String detail,
        String label,
        Function<AisParticulars, @Nullable String> inMessage,
        Function<String, Optional<T>> reader,
        Function<RegisterRow, @Nullable T> inRegister,
        BiPredicate<T, T> same) {
    static final StaticField<String> NAME = new StaticField<>(
            "name",
            "name",
            AisParticulars::name,
            text -> Optional.of(text).filter(name -> !SearchKey.of(name).isEmpty()),
            RegisterRow::name,
            ShipNames::mayBeSame);
    static final StaticField<CallSign> CALL_SIGN = new StaticField<>(
            "callsign",
            "call sign",
            AisParticulars::callSign,
            CallSign::parse,
            row -> unless(CallSign::isPlaceholder, row.callsign()),
            Object::equals);
    static final StaticField<Eni> ENI = new StaticField<>(
            "eni",
            "ENI",
            AisParticulars::eni,
            Eni::parse,
            row -> unless(Eni::isPlaceholder, row.eni()),
            Object::equals);

    /** @param words what she sends, to follow "sends" */
    record Fault(String words, boolean againstRegister) {}

    Optional<Fault> faultOf(AisParticulars particulars, List<RegisterRow> rows) {
        String sent = inMessage.apply(particulars);
        if (sent == null || sent.matches("[0 ]+")) {
            return Optional.of(new Fault("no " + label, false));
        }
        Optional<T> value = reader.apply(sent);
        String quoted = "the " + label + " \"" + sent + "\", ";
        if (value.isEmpty()) {
            return Optional.of(new Fault(quoted + "which is malformed", false));
        }
        List<T> listed = rows.stream().map(inRegister).filter(Objects::nonNull).toList();
        return listed.isEmpty() || listed.stream().anyMatch(known -> same.test(value.get(), known))
                ? Optional.empty()
                : Optional.of(new Fault(quoted + "where the register has \"" + listed.get(0) + "\"", true));
    }

    private static <T> @Nullable T unless(Predicate<T> madeUp, @Nullable T value) {
        return value == null || madeUp.test(value) ? null : value;
    }
}
