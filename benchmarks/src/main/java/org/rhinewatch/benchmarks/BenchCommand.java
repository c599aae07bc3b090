package org.rhinewatch.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.benchmarks.database.DatabaseBench;
import org.rhinewatch.benchmarks.lawful.LawfulAir;
import org.rhinewatch.benchmarks.load.Throughput;
import org.rhinewatch.benchmarks.load.Upload;
import org.rhinewatch.benchmarks.scorecard.Scorecard;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.demo.DemoServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch bench}. */
@Command(
        name = "bench",
        footer = {"", "Example: rhinewatch bench sensitivity --bursts 20"},
        description = "Scores the rules on a simulated day, or measures the receivers on made-up signals.")
final class BenchCommand implements Callable<Integer> {
    private final PrintWriter out;

    @Parameters(paramLabel = "BENCHMARK", description = "${COMPLETION-CANDIDATES}; unless given, scorecard")
    private List<Benchmark> chosen = new ArrayList<>();

    @Option(
            names = "--day-hours",
            paramLabel = "H",
            description = "The length of the scorecard's day (${DEFAULT-VALUE})")
    private int dayHours = 24;

    @Option(names = "--ships", paramLabel = "N", description = "The scorecard's lawful ships (${DEFAULT-VALUE})")
    private int ships = 250;

    @Option(names = "--once", description = "Leave out the scorecard's second run, with the frames shuffled")
    private boolean once;

    @Option(names = "--scenes", paramLabel = "N", description = "The lawful scenes of lawful-air (${DEFAULT-VALUE})")
    private int scenes = 10_000;

    @Option(names = "--rate", paramLabel = "N", description = "Live frames a second for throughput (${DEFAULT-VALUE})")
    private int rate = 1_000;

    @Option(names = "--millions", paramLabel = "N", description = "Of frames for upload (${DEFAULT-VALUE})")
    private int millions = 1;

    @Option(
            names = "--bursts",
            paramLabel = "N",
            description = "For each point of a sensitivity curve (${DEFAULT-VALUE})")
    private int bursts = 100;

    @Option(
            names = "--hours",
            paramLabel = "H",
            description = "Of speech and noise for false-codes, ais-false and hf-false (${DEFAULT-VALUE})")
    private double hours = 10;

    @Option(
            names = "--minutes",
            paramLabel = "M",
            description =
                    "Of signal for throughput, band, database-writing and the speeds (${DEFAULT-VALUE}); the last need up to 290 MB of temporary disk for each")
    private double minutes = 5;

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            description = "For speed, repeat this cu8 recording (2.4 MS/s around 156.7375 MHz)")
    private @Nullable Path recording;

    @Option(
            names = "--peer",
            paramLabel = "PROGRAM",
            description =
                    "For speed, compare with this rtl_airband, built with NFM; for ais-speed, with this AIS-catcher")
    private @Nullable Path peer;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the signals and the noise (${DEFAULT-VALUE})")
    private long seed = 1;

    BenchCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public Integer call() throws InterruptedException {
        checkOptions();
        try {
            measure();
        } catch (IOException e) {
            throw Problem.failure("The benchmark could not be run: " + e.getMessage() + ".");
        }
        return 0;
    }

    private void measure() throws IOException, InterruptedException {
        for (Benchmark benchmark : chosen.isEmpty() ? List.of(Benchmark.SCORECARD) : chosen) {
            SplittableRandom random = new SplittableRandom(seed);
            switch (benchmark) {
                case SCORECARD ->
                    new Scorecard(out, Duration.ofHours(dayHours), ships, seed)
                            .print(DemoServer.launcher(), Bench.temporaryFolder(), !once);
                case LAWFUL_AIR ->
                    new LawfulAir(out, scenes, seed).print(DemoServer.launcher(), Bench.temporaryFolder());
                case THROUGHPUT ->
                    new Throughput(out, DemoServer.launcher(), Bench.temporaryFolder(), rate, (int) (60 * minutes))
                            .print();
                case DATABASE_WRITING ->
                    DatabaseBench.print(
                            out,
                            DemoServer.launcher(),
                            Bench.temporaryFolder(),
                            bench -> bench.writing((int) Math.ceil(minutes)));
                case DATABASE_READING ->
                    DatabaseBench.print(out, DemoServer.launcher(), Bench.temporaryFolder(), DatabaseBench::reading);
                case UPLOAD -> new Upload(out, DemoServer.launcher(), Bench.temporaryFolder(), millions).print();
                case SENSITIVITY -> Sensitivity.print(out, bursts, random);
                case ASM -> AsmSensitivity.print(out, bursts, random);
                case SLOT_LOAD -> SlotLoad.print(out, random);
                case FALSE_CODES -> FalseCodes.print(out, hours, random);
                case BAND -> WholeBand.print(out, 60 * minutes, random);
                case SPEED -> Speed.print(out, minutes, recording, peer, random);
                case HF -> HfSensitivity.print(out, bursts, random);
                case HF_FALSE -> HfSensitivity.printFalse(out, hours, random);
                case HF_SPEED -> HfSensitivity.printSpeed(out, minutes, random);
                case AIS -> AisSensitivity.print(out, bursts, random);
                case AIS_FALSE -> AisSensitivity.printFalse(out, hours, bursts, random);
                case AIS_SPEED -> AisSpeed.print(out, minutes, peer, random);
            }
            out.println();
        }
    }

    private void checkOptions() {
        if (bursts < 1 || bursts > 100_000 || !(hours > 0 && hours <= 1_000) || !(minutes >= 0.1 && minutes <= 60)) {
            throw Problem.usage(
                    "--bursts must be 1 to 100000, --hours over 0 and at most 1000, and --minutes 0.1 to 60.");
        }
        if (dayHours < Day.SHORTEST.toHours() || dayHours > 48 || ships < 10 || ships > 1_000) {
            throw Problem.usage("--day-hours must be " + Day.SHORTEST.toHours() + " to 48, and --ships 10 to 1000.");
        }
        if (scenes < 1 || scenes > 11_000) {
            throw Problem.usage("--scenes must be 1 to 11000.");
        }
        if (rate < 100 || rate > 20_000) {
            throw Problem.usage("--rate must be 100 to 20000.");
        }
        if (peer != null && !(Files.isRegularFile(peer) && Files.isExecutable(peer))) {
            throw Problem.usage("--peer " + peer + " is not a program.");
        }
        if (recording != null && !Files.isRegularFile(recording)) {
            throw Problem.usage("--recording " + recording + " is not a file.");
        }
    }

    private enum Benchmark {
        SCORECARD,
        LAWFUL_AIR,
        THROUGHPUT,
        DATABASE_WRITING,
        DATABASE_READING,
        UPLOAD,
        SENSITIVITY,
        ASM,
        SLOT_LOAD,
        FALSE_CODES,
        BAND,
        AIS,
        AIS_FALSE,
        AIS_SPEED,
        HF,
        HF_FALSE,
        HF_SPEED,
        SPEED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
