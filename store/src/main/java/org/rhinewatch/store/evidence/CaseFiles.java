package org.rhinewatch.store.evidence;

import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.frame.SlotUser;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.site.Position;
import org.rhinewatch.store.block.Place;
import org.rhinewatch.store.cases.Case;
import org.rhinewatch.store.db.Database;
import org.rhinewatch.store.finding.FindingFilter;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.finding.StoredFinding;
import org.rhinewatch.store.frame.Frames;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;

/** Gathers what a case rests on. */
@Singleton
public class CaseFiles {
    private static final List<FrameType> NAMED_BY_TIME = List.of(FrameType.AIS, FrameType.ASM);
    /** The commonest evidence, which is sought before the other types. */
    private static final List<FrameType> CALLS = List.of(FrameType.TRANSMISSION, FrameType.ATIS, FrameType.DSC);

    private final Database database;
    private final Frames frames;
    private final Findings findings;
    private final Senders senders;

    CaseFiles(Database database, Frames frames, Findings findings, Senders senders) {
        this.database = database;
        this.frames = frames;
        this.findings = findings;
        this.senders = senders;
    }

    private record Wanted(FrameRef ref, @Nullable Mmsi mmsi) {}

    private record Near(@Nullable Position position) {}

    public CaseFile of(Case summary) {
        List<StoredFinding> all = new ArrayList<>();
        Cursor after = null;
        do {
            Page<StoredFinding> page =
                    findings.list(new Selection(null, null, null, 1_000, after), FindingFilter.ofCase(summary.id()));
            all.addAll(page.items());
            after = page.next() == null ? null : Cursor.decode(page.next());
        } while (after != null);
        Sender sender = senders.of(
                        summary, all.stream().filter(CaseFile::stands).toList())
                .orElse(null);
        return new CaseFile(summary, all, sender, sender == null ? null : positionOf(sender));
    }

    /** The frames that these findings name, each once, oldest first. */
    public List<CaseFile.Exhibit> exhibitsOf(List<StoredFinding> named) {
        Map<Place, List<Wanted>> byMinute = named.stream()
                .flatMap(finding -> finding.evidence().frames().stream().map(ref -> new Wanted(ref, finding.mmsi())))
                .distinct()
                .collect(Collectors.groupingBy(wanted -> Place.minuteOf(wanted.ref.site(), wanted.ref.time())));
        return byMinute.values().stream()
                .flatMap(this::exhibitsOfOneMinute)
                .distinct()
                .sorted(Comparator.comparing(CaseFile.Exhibit::ref))
                .toList();
    }

    private Stream<CaseFile.Exhibit> exhibitsOfOneMinute(List<Wanted> all) {
        List<FrameRef> refs = all.stream().map(Wanted::ref).sorted().toList();
        Selection period = new Selection(
                refs.get(0).time().minusMillis(1),
                refs.get(refs.size() - 1).time().plusMillis(1).plusNanos(1),
                refs.get(0).site(),
                Integer.MAX_VALUE - 1,
                null);
        Map<List<FrameType>, List<ReceivedFrame>> read = new HashMap<>();
        return all.stream().flatMap(wanted -> {
            for (List<FrameType> types :
                    wanted.ref.id() == null ? List.of(NAMED_BY_TIME) : List.of(CALLS, Frames.ALL_TYPES)) {
                List<ReceivedFrame> meant = meant(
                        wanted,
                        read.computeIfAbsent(
                                types, any -> frames.received(period, types).items()));
                if (!meant.isEmpty()) {
                    return meant.stream().map(found -> new CaseFile.Exhibit(FrameRef.to(found.frame()), found.text()));
                }
            }
            return Stream.of(new CaseFile.Exhibit(wanted.ref, null));
        });
    }

    /** Evidence names AIS and ASM by site and millisecond. Where a log stamps many alike, the vessel's own are meant. */
    private static List<ReceivedFrame> meant(Wanted wanted, List<ReceivedFrame> stored) {
        FrameRef ref = wanted.ref;
        List<ReceivedFrame> then = stored.stream()
                .filter(each -> Math.abs(ChronoUnit.MICROS.between(
                                ref.time(), each.frame().time()))
                        <= 1_000)
                .filter(each -> ref.id() == null || ref.id().equals(each.frame().id()))
                .toList();
        List<ReceivedFrame> hers = then.stream()
                .filter(each -> wanted.mmsi != null
                        && each.frame().body() instanceof SlotUser user
                        && wanted.mmsi.equals(user.mmsi()))
                .toList();
        return hers.isEmpty() ? then : hers;
    }

    /** Those that are still stored. */
    public List<Frame> framesOf(StoredFinding finding) {
        return exhibitsOf(List.of(finding)).stream()
                .flatMap(exhibit -> Stream.ofNullable(exhibit.json()))
                .map(FrameJson::read)
                .toList();
    }

    private @Nullable Position positionOf(Sender sender) {
        StoredFinding latest = sender.findings().get(sender.findings().size() - 1);
        return latest.timeGuessed()
                ? null
                : database.list(
                                Near.class,
                                "SELECT position_near(?, ?) AS position",
                                sender.identity().mmsi(),
                                latest.time())
                        .get(0)
                        .position;
    }
}
