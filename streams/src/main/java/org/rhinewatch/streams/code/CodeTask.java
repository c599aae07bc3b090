package org.rhinewatch.streams.code;

import java.util.List;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.rhinewatch.core.identity.Holder;
import org.rhinewatch.core.result.Attribution;
import org.rhinewatch.streams.state.Observations;

/** Holds a code's claims and the days on which it was heard, and attributes those days again when a claim arrives. */
@SuppressWarnings("NullAway.Init")
public final class CodeTask extends ContextualProcessor<String, CodeEvent, String, Attribution> {
    private static final Observations.Declaration<CodeEvent.Heard> HEARD =
            new Observations.Declaration<>("code-heard", CodeEvent.Heard.class, Observations.Expiry.BY_OBSERVATION);
    private static final Observations.Declaration<CodeEvent.Claimed> CLAIMED =
            new Observations.Declaration<>("code-claimed", CodeEvent.Claimed.class, Observations.Expiry.BY_GROUP);
    private static final Observations.Declaration<CodeEvent.Registered> REGISTERED =
            new Observations.Declaration<>("code-registered", CodeEvent.Registered.class, Observations.Expiry.NEVER);
    public static final List<Observations.Declaration<?>> STORES = List.of(HEARD, CLAIMED, REGISTERED);

    private Observations<CodeEvent.Heard> heard;
    private Observations<CodeEvent.Claimed> claimed;
    private Observations<CodeEvent.Registered> registered;

    @Override
    public void init(ProcessorContext<String, Attribution> context) {
        super.init(context);
        heard = HEARD.open(context);
        claimed = CLAIMED.open(context);
        registered = REGISTERED.open(context);
    }

    @Override
    public void process(Record<String, CodeEvent> record) {
        String code = record.key();
        CodeEvent event = record.value();
        if (event instanceof CodeEvent.Heard hearing) {
            heard.put(code, hearing.day() + "/" + hearing.timeGuessed(), hearing);
        } else if (event instanceof CodeEvent.Claimed claim) {
            claimed.put(
                    code,
                    claim.id(),
                    claimed.get(code, claim.id()).map(claim::including).orElse(claim));
        } else if (event instanceof CodeEvent.Registered entry) {
            registered.put(code, entry.row().id(), entry);
        }
        for (CodeEvent.Heard day : event instanceof CodeEvent.Heard hearing ? List.of(hearing) : heard.group(code)) {
            List<Holder> holders = Ownership.holders(day, registered.group(code), claimed.group(code));
            context().forward(record.withValue(new Attribution(day.code(), day.day(), day.timeGuessed(), holders)));
        }
    }
}
