package org.rhinewatch.agent.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rhinewatch.agent.Examples;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Dsc;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.identity.AtisCode;

class DiskSpoolTest {
    private static final long ROOMY = 1L << 30;
    private static final Body ROUTINE = Ais.of(List.of(Examples.sentence(211000001)));
    private static final Body BEACON = Ais.of(List.of(Examples.sentence(970010001)));
    private static final Body ATIS = new Atis(new AtisCode(Examples.IQ_CODE));
    private static final Body DISTRESS =
            new Dsc(List.of(112, 24, 46, 70, 49, 50, 101, 0, 0, 0, 0, 0, 0, 0, 100, 127), null);

    private final List<String> notices = new ArrayList<>();
    private int made;

    @TempDir
    private Path folder;

    @Test
    void whatTheServerHasNotConfirmedIsThereAfterARestart() {
        List<Frame> frames = frames(ATIS, 7_000);
        try (Spool spool = open(ROOMY)) {
            frames.forEach(spool::add);
            assertThat(spool.take(10)).hasSize(10);
        }

        try (Spool spool = open(ROOMY)) {
            assertThat(spool.depth()).isEqualTo(frames.size());
            assertThat(drain(spool)).isEqualTo(frames);
            assertThat(spool.depth()).isZero();
        }
        assertThat(folder).isDirectoryNotContaining("glob:**.frames");
        assertThat(notices).isEmpty();
    }

    @Test
    void tornEndAndFlippedBitCostOnlyTheirOwnLines() throws IOException {
        List<Frame> frames = frames(ATIS, 5);
        Path crashed = Files.createDirectory(folder.resolve("crashed"));
        try (Spool spool = open(ROOMY)) {
            frames.forEach(spool::add);
            Path file = folder.resolve("000000000000-other.frames");
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length * 3 / 10] ^= 1;
            Files.write(crashed.resolve(file.getFileName()), Arrays.copyOf(bytes, bytes.length - 20));
        }

        try (Spool spool = DiskSpool.in(crashed, ROOMY, notices::add)) {
            Frame later = frames(ATIS, 1).get(0);
            spool.add(later);

            assertThat(drain(spool)).containsExactly(later, frames.get(0), frames.get(2), frames.get(3));
            assertThat(spool.dropped()).isEqualTo(2);
        }
        assertThat(notices).singleElement().asString().contains("damaged");
    }

    @Test
    void distressGoesFirstThenTheNewestAndRoutineAisLast() {
        List<Frame> oldRoutine = frames(ROUTINE, 3);
        List<Frame> oldAtis = frames(ATIS, 3);
        List<Frame> oldBeacon = frames(BEACON, 1);
        try (Spool spool = open(ROOMY)) {
            Stream.of(oldRoutine, oldAtis, oldBeacon).flatMap(List::stream).forEach(spool::add);
        }
        List<Frame> live = frames(ROUTINE, 2);
        List<Frame> distress = frames(DISTRESS, 1);

        try (Spool spool = open(ROOMY)) {
            Stream.of(live, distress).flatMap(List::stream).forEach(spool::add);

            assertThat(drain(spool))
                    .isEqualTo(Stream.of(distress, oldBeacon, live, oldAtis, oldRoutine)
                            .flatMap(List::stream)
                            .toList());
        }
    }

    @Test
    void fullSpoolShedsTheOldestRoutineAisAndSaysSo() {
        List<Frame> atis = frames(ATIS, 200);
        List<Frame> routine = frames(ROUTINE, 2_000);
        try (Spool spool = open(200_000)) {
            atis.forEach(spool::add);
            routine.forEach(spool::add);

            int shed = (int) spool.dropped();
            assertThat(Stream.of(folder.toFile().listFiles())
                            .mapToLong(File::length)
                            .sum())
                    .isBetween(180_000L, 200_000L);
            assertThat(drain(spool))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(atis.stream(), routine.stream().skip(shed))
                                    .toList());
        }
        assertThat(notices).containsExactly("The spool is full, so the oldest routine AIS reports are given up.");
    }

    @Test
    void distressIsShedLast() {
        List<Frame> distress = frames(DISTRESS, 5);
        try (Spool spool = open(50_000)) {
            distress.forEach(spool::add);
            frames(ATIS, 1_000).forEach(spool::add);

            assertThat(spool.dropped()).isPositive();
            assertThat(drain(spool)).startsWith(distress.toArray(Frame[]::new));
        }
        assertThat(notices).singleElement().asString().contains("holds no routine AIS");
    }

    @Test
    void framesStillGoOutWhenTheDiskFails() throws IOException {
        Path gone = folder.resolve("gone");
        List<Frame> frames = frames(ATIS, 3);
        try (Spool spool = DiskSpool.in(gone, ROOMY, notices::add)) {
            Files.delete(gone.resolve("lock"));
            Files.delete(gone);
            frames.forEach(spool::add);

            assertThat(spool.depth()).isEqualTo(3);
            assertThat(drain(spool)).isEqualTo(frames);
        }
        assertThat(notices).singleElement().asString().contains("cannot be written");
    }

    @Test
    void twoAgentsDoNotShareASpool() {
        try (Spool spool = open(ROOMY)) {
            assertThatThrownBy(() -> open(ROOMY)).hasMessageStartingWith("Another agent is using the spool");
            assertThat(spool.depth()).isZero();
        }
    }

    private Spool open(long limitBytes) {
        return DiskSpool.in(folder, limitBytes, notices::add);
    }

    private List<Frame> frames(Body body, int count) {
        return IntStream.range(0, count)
                .mapToObj(any -> Frame.of(
                        Examples.KEY.site(),
                        null,
                        Reception.at(Instant.ofEpochSecond(1_777_622_400L + made++), false, 0, Channel.AIS1),
                        body,
                        0))
                .toList();
    }

    private static List<Frame> drain(Spool spool) {
        List<Frame> sent = new ArrayList<>();
        while (spool.depth() > 0) {
            sent.addAll(spool.take(700));
            spool.confirm();
        }
        return sent;
    }
}
