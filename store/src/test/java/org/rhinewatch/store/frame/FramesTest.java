package org.rhinewatch.store.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rhinewatch.store.Samples.finding;
import static org.rhinewatch.store.Samples.position;
import static org.rhinewatch.testing.FrameText.at;
import static org.rhinewatch.testing.FrameText.atis;
import static org.rhinewatch.testing.FrameText.heartbeat;
import static org.rhinewatch.testing.FrameText.speech;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameRef;
import org.rhinewatch.core.frame.FrameType;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.store.OnEachEngine;
import org.rhinewatch.store.evidence.CaseFile;
import org.rhinewatch.store.evidence.CaseFiles;
import org.rhinewatch.store.finding.Findings;
import org.rhinewatch.store.page.Cursor;
import org.rhinewatch.store.page.Page;
import org.rhinewatch.store.page.Selection;
import org.rhinewatch.store.site.SiteList;
import org.rhinewatch.store.upkeep.BlockMerger;

class FramesTest extends OnEachEngine {
    @Test
    void framesComeBackAsTheyWereSentWithUnknownFields() {
        Object[] frames = {
            position(1.123456, SHIP).with("antenna", "mast \u00e9").with("level_dbfs", -41.25),
            speech("kaub", "10", 2, 5).with("remark", List.of(1, 2)),
            heartbeat("kaub", 3, "receiving", -60, 2),
            position(86_400, OTHER).toString().replace(",\"type\"", " , \"type\"")
        };
        add(frames);

        beforeAndAfterMerging(() -> assertThat(storedFrames()).isEqualTo(texts(frames)));
    }

    @Test
    void repeatsAndLateFramesEndInOneBlockForEachMinute() {
        Object[] frames = {position(1, SHIP), position(20, OTHER), position(40, SHIP)};
        add(frames[2], frames[2]);
        add(frames[1]);
        merge();
        add(frames);

        beforeAndAfterMerging(() -> assertThat(storedFrames()).isEqualTo(texts(frames)));
        assertThat(count("ais_block")).isOne();
    }

    @Test
    void frameSentAgainWithOtherContentDoesNotReplaceTheFirst() {
        String first = position(1, SHIP).with("level_dbfs", -40).toString();
        add(first);
        add(first.replace(":-40", ":-50"));

        beforeAndAfterMerging(() -> assertThat(storedFrames()).containsExactly(first));
    }

    @Test
    void pagesOfAnySizeGiveEachFrameOnceInEitherOrder() {
        List<Object> frames = new ArrayList<>();
        for (int second = 0; second < 400; second += 23) {
            frames.add(position("bingen", second, SHIP, 50, 7.8));
            frames.add(second % 2 == 0 ? position(second, SHIP) : atis("kaub", "10", second, "9211010001"));
        }
        add(frames.subList(0, 20).toArray());
        merge();
        add(frames.subList(20, frames.size()).toArray());

        List<String> inPeriod = texts(frames.subList(2, 34).toArray());
        for (int size : new int[] {1, 7}) {
            assertThat(pages(new Selection(at(23), at(391), null, size, null))).isEqualTo(inPeriod);
            List<String> newestFirst = pages(new Selection(at(23), at(391), null, size, null, true));
            Collections.reverse(newestFirst);
            assertThat(newestFirst).isEqualTo(inPeriod);
        }
        assertThat(pages(ALL.at(KAUB))).hasSize(18).allMatch(text -> text.contains("kaub"));
        assertThat(the(Frames.class).list(ALL, FrameType.ATIS).items()).hasSize(9);
    }

    @Test
    void readerSeesEveryFrameWhilePiecesAreWrittenAndMerged() {
        Frames frames = the(Frames.class);
        BlockMerger merger = the(BlockMerger.class);
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> merging = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                merger.merge(Duration.ZERO);
            }
        });
        try {
            for (int sent = 1; sent <= 25; sent++) {
                // Every other one needs a new partition.
                add(position(43_200.0 * sent, SHIP));
                assertThat(frames.list(ALL, FrameType.AIS).items()).hasSize(sent);
            }
        } finally {
            done.set(true);
            merging.join();
        }
    }

    @Test
    void logOfMoreDaysThanThereMayBePartitionsIsKeptWhole() {
        Object[] frames = IntStream.range(0, 203)
                .mapToObj(day -> position(-86_400.0 * (203 - day), SHIP))
                .toArray();
        add(frames);
        merge();
        add(frames[202]);

        beforeAndAfterMerging(() -> assertThat(storedFrames()).isEqualTo(texts(frames)));
        assertThat(count("block WHERE kind = 'ais'")).isEqualTo(3);
    }

    @Test
    void siteHealthIsTheLastHeartbeatByThatTime() {
        declareKaub();
        add(
                heartbeat("kaub", 10, "receiving", -60, 1),
                heartbeat("kaub", 620, "receiving", -60, 2),
                heartbeat("kaub", 650, "down", -60, 3));

        beforeAndAfterMerging(() -> assertThat(Stream.of(null, at(640), at(610), at(5))
                        .map(time -> the(SiteList.class).health(time).get(0).heardAt()))
                .containsExactly(at(650), at(620), at(10), null));
    }

    @Test
    void evidenceIsFoundByItsIdOrByItsMillisecondAndVessel() {
        Object call = speech("kaub", "10", 2, 5);
        add(position(59.9996, SHIP), position(59.9996, OTHER), call, speech("kaub", "13", 2, 5));
        write(finding(
                "f",
                Rule.CHANNEL_70_MISUSE,
                Finding.Kind.VIOLATION,
                SHIP,
                FrameRef.to(FrameJson.read(call.toString())),
                new FrameRef(KAUB, at(60), null),
                new FrameRef(KAUB, at(70), "lost")));

        beforeAndAfterMerging(() -> assertThat(the(CaseFiles.class)
                        .exhibitsOf(List.of(the(Findings.class).find("f").orElseThrow())))
                .extracting(CaseFile.Exhibit::json)
                .containsExactly(call.toString(), position(59.9996, SHIP).toString(), null));
    }

    private List<String> pages(Selection first) {
        List<String> all = new ArrayList<>();
        for (Selection selection = first; ; ) {
            Page<ReceivedFrame> page = the(Frames.class).received(selection, Frames.ALL_TYPES);
            page.items().forEach(frame -> all.add(frame.text()));
            if (page.next() == null) {
                return all;
            }
            selection = selection.page(first.limit(), Cursor.decode(page.next()));
        }
    }
}
