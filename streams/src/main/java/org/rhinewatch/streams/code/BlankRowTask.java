package org.rhinewatch.streams.code;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.identity.RegisterRow;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.Lapse;
import org.rhinewatch.streams.state.ChangedKeys;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Makes {@code atis-unregistered} only possible where the code may belong to a register row without a call sign. */
@SuppressWarnings("NullAway.Init")
public final class BlankRowTask extends ContextualProcessor<String, RegisterEvent, String, Dispatch> {
    private static final Observations.Declaration<RegisterRow> ROWS =
            new Observations.Declaration<>("blank-rows", RegisterRow.class, Observations.Expiry.NEVER);
    private static final Observations.Declaration<RegisterEvent.Check> HELD = new Observations.Declaration<>(
            "blank-row-checks", RegisterEvent.Check.class, Observations.Expiry.BY_OBSERVATION);
    private static final ChangedKeys.Declaration CHANGED =
            new ChangedKeys.Declaration("blank-row-agenda", Duration.ofSeconds(1), Duration.ofSeconds(30));
    public static final List<StoreDeclaration> STORES = List.of(ROWS, HELD, CHANGED);

    private Observations<RegisterRow> rows;
    private Observations<RegisterEvent.Check> held;
    private ChangedKeys recheck;

    @Override
    public void init(ProcessorContext<String, Dispatch> context) {
        super.init(context);
        rows = ROWS.open(context);
        held = HELD.open(context);
        recheck = CHANGED.open(context, any -> {
            List<RegisterRow> blank = rows.group(RegisterEvent.KEY);
            held.group(RegisterEvent.KEY).forEach(check -> pass(check, blank));
        });
    }

    @Override
    public void process(Record<String, RegisterEvent> record) {
        if (record.value() instanceof RegisterEvent.BlankRow blank) {
            RegisterRow row = blank.update().row();
            if (blank.update().removed()) {
                rows.remove(RegisterEvent.KEY, row.id());
            } else {
                rows.put(RegisterEvent.KEY, row.id(), row);
            }
            recheck.changed(RegisterEvent.KEY);
        } else if (record.value() instanceof RegisterEvent.Check check) {
            if (check.dispatch().lapses().isEmpty()) {
                held.remove(RegisterEvent.KEY, check.dispatch().id());
            } else {
                held.put(RegisterEvent.KEY, check.dispatch().id(), check);
            }
            pass(check, rows.group(RegisterEvent.KEY));
        }
    }

    private void pass(RegisterEvent.Check check, List<RegisterRow> blank) {
        Dispatch dispatch = check.dispatch();
        List<Lapse> lapses = dispatch.lapses().stream()
                .map(lapse -> lapse.finding().kind() == Finding.Kind.VIOLATION
                                && blank.stream().anyMatch(row -> mayBeHers(row, lapse.finding(), check.linked()))
                        ? doubted(lapse)
                        : lapse)
                .toList();
        Dispatch checked = new Dispatch(dispatch.to(), dispatch.from(), lapses, dispatch.silence());
        context().forward(new Record<>("", checked, context().currentSystemTimeMs()));
    }

    private static Lapse doubted(Lapse lapse) {
        return new Lapse(
                lapse.finding().doubted("unregistered", Message.of("it-may-belong-to-row-without-call-sign")),
                lapse.reaches(),
                lapse.witnesses());
    }

    /** Without an MMSI, a row may be any ship of any country. */
    private static boolean mayBeHers(RegisterRow row, Finding finding, boolean linked) {
        Mmsi mmsi = row.mmsi();
        return (finding.timeGuessed() || row.isValidOn(LocalDate.ofInstant(finding.time(), ZoneOffset.UTC)))
                && (mmsi == null
                        || mmsi.isPlaceholder()
                        || (!linked
                                && mmsi.country()
                                        .equals(Optional.ofNullable(finding.atis())
                                                .flatMap(AtisCode::country))));
    }
}
