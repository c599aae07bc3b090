package org.rhinewatch.streams.site;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.json.ContentId;
import org.rhinewatch.core.language.Message;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.streams.judging.Dispatch;
import org.rhinewatch.streams.judging.Lapse;
import org.rhinewatch.streams.judging.Period;
import org.rhinewatch.streams.state.ChangedKeys;
import org.rhinewatch.streams.state.Ledgers;
import org.rhinewatch.streams.state.Observations;
import org.rhinewatch.streams.state.Recent;
import org.rhinewatch.streams.state.StoreDeclaration;

/** Knows from how far a site heard AIS, and takes out the lapses that ducting or a good antenna explains. */
@SuppressWarnings("NullAway.Init")
public final class ReachTask extends ContextualProcessor<String, SiteEvent, String, Dispatch> {
    public static final Ledgers.Declaration CELLS = new Ledgers.Declaration("reach-cells");
    private static final Observations.Declaration<Dispatch> HELD =
            new Observations.Declaration<>("reach-checks", Dispatch.class, Observations.Expiry.BY_OBSERVATION);
    private static final ChangedKeys.Declaration CHANGED =
            new ChangedKeys.Declaration("reach-agenda", Duration.ofSeconds(1), Duration.ofSeconds(30));
    public static final List<StoreDeclaration> STORES = List.of(CELLS, HELD, CHANGED);

    private final Recent<String, String> sent = new Recent<>(5_000);
    private Ledgers cells;
    private Observations<Dispatch> held;
    private ChangedKeys days;

    @Override
    public void init(ProcessorContext<String, Dispatch> context) {
        super.init(context);
        cells = CELLS.open(context);
        held = HELD.open(context);
        days = CHANGED.open(context, changed -> changed.forEach(this::checkAgain));
    }

    @Override
    public void process(Record<String, SiteEvent> record) {
        if (record.value() instanceof SiteEvent.Cell cell) {
            cells.add(
                    Period.of(cell.site(), cell.step(), Period.HOUR).name(),
                    ByteBuffer.allocate(12)
                            .putLong(cell.step().getEpochSecond())
                            .putShort(cell.lat())
                            .putShort(cell.lon())
                            .array());
            days.changed(Period.of(cell.site(), cell.step(), Period.DAY).name());
        } else if (record.value() instanceof SiteEvent.Check check) {
            Dispatch dispatch = check.dispatch();
            if (dispatch.lapses().isEmpty()) {
                held.remove(record.key(), dispatch.id());
            } else {
                held.put(record.key(), dispatch.id(), dispatch);
            }
            pass(dispatch, new Earshot(cells));
        }
    }

    private void checkAgain(String name) {
        Period day = Period.named(name, Period.DAY);
        Earshot earshot = new Earshot(cells);
        held.group(day.key()).stream()
                .filter(dispatch -> dispatch.lapses().stream()
                        .flatMap(lapse -> lapse.reaches().stream())
                        .anyMatch(reach -> Duration.between(day.start(), reach.time())
                                        .abs()
                                        .toDays()
                                < 2))
                .forEach(dispatch -> pass(dispatch, earshot));
    }

    private void pass(Dispatch dispatch, Earshot earshot) {
        List<Lapse> standing = dispatch.lapses().stream()
                .filter(lapse -> lapse.reaches().stream()
                        .filter(reach -> reach.site().id().equals(dispatch.to().via()))
                        .noneMatch(earshot::explains))
                .toList();
        Dispatch checked = new Dispatch(
                dispatch.to(),
                dispatch.from(),
                standing,
                standing.size() == dispatch.lapses().size()
                        ? dispatch.silence()
                        : Message.of("site-heard-ais-from-far-beyond-its-declared"));
        if (sent.isNews(checked.id(), ContentId.of(checked))) {
            context().forward(new Record<>("", checked, context().currentSystemTimeMs()));
        }
    }

    static List<SiteEvent.Cell> cellsOf(Ledgers cells, Period hour) {
        SiteId site = new SiteId(hour.key());
        return cells.entries(
                hour.name(),
                bytes -> new SiteEvent.Cell(
                        site, Instant.ofEpochSecond(bytes.getLong()), bytes.getShort(), bytes.getShort()));
    }
}
