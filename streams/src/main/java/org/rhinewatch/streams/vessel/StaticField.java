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
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.identity.SearchKey;
import org.rhinewatch.core.identity.ShipNames;
import org.rhinewatch.core.language.Message;

/**
 * One of the particulars that a ship's AIS must have right, and what can be wrong with it.
 *
 * @param label the key of its name
 * @param blank the key of the message that it is missing
 */
record StaticField<T>(
        String detail,
        String label,
        String blank,
        Function<AisParticulars, @Nullable String> inMessage,
        Function<String, Optional<T>> reader,
        Function<RegisterRow, @Nullable T> inRegister,
        BiPredicate<T, T> same) {
    static final StaticField<String> NAME = new StaticField<>(
            "name",
            "the-name",
            "ais-of-sends-no-name",
            AisParticulars::name,
            text -> Optional.of(text).filter(name -> !SearchKey.of(name).isEmpty()),
            RegisterRow::name,
            ShipNames::mayBeSame);
    static final StaticField<CallSign> CALL_SIGN = new StaticField<>(
            "callsign",
            "the-call-sign",
            "ais-of-sends-no-call-sign",
            AisParticulars::callSign,
            CallSign::parse,
            row -> unless(CallSign::isPlaceholder, row.callsign()),
            Object::equals);
    static final StaticField<Eni> ENI = new StaticField<>(
            "eni",
            "the-eni",
            "ais-of-sends-no-eni",
            AisParticulars::eni,
            Eni::parse,
            row -> unless(Eni::isPlaceholder, row.eni()),
            Object::equals);

    record Fault(Message message, boolean againstRegister) {}

    Optional<Fault> faultOf(Mmsi sender, AisParticulars particulars, List<RegisterRow> rows) {
        String sent = inMessage.apply(particulars);
        if (sent == null || sent.matches("[0 ]+")) {
            return Optional.of(new Fault(Message.of(blank, sender), false));
        }
        Optional<T> value = reader.apply(sent);

        if (value.isEmpty()) {
            return Optional.of(
                    new Fault(Message.of("ais-of-sends-which-is-malformed", sender, Message.of(label), sent), false));
        }
        List<T> listed = rows.stream().map(inRegister).filter(Objects::nonNull).toList();
        return listed.isEmpty() || listed.stream().anyMatch(known -> same.test(value.get(), known))
                ? Optional.empty()
                : Optional.of(new Fault(
                        Message.of("ais-of-sends-where-register-has", sender, Message.of(label), sent, listed.get(0)),
                        true));
    }

    private static <T> @Nullable T unless(Predicate<T> madeUp, @Nullable T value) {
        return value == null || madeUp.test(value) ? null : value;
    }
}
