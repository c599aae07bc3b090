package org.rhinewatch.benchmarks.scorecard;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Finding;
import org.rhinewatch.core.rule.Rule;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.simulator.day.Day;
import org.rhinewatch.simulator.day.Offence;
import org.rhinewatch.simulator.river.Station;

/** Prints precision and recall for each rule, and how the day went as a whole. */
public final class Scorecard {
    private static final Instant START = Instant.parse("2026-05-01T06:00:00Z");
    private static final SiteId LATE_SITE = Station.ON_THE_RIVER.get(1).id();
    private static final int ONE_REPEATED_IN = 10;
    private static final int MOST_SAMPLED_SITES = 4;
    private static final int MOST_LISTED = 30;
    private static final String ROW = "%-24s%9s%11s%8s%8s%10s%7s%11s%10s%n";

    private final PrintWriter out;
    private final Day day;
    private final Duration length;
    private final long seed;

    public Scorecard(PrintWriter out, Duration length, int lawfulShips, long seed) {
        this.out = out;
        this.length = length;
        this.seed = seed;
        this.day = new Day(START, length, lawfulShips, seed);
    }

    /** @param folder takes the servers' data */
    public void print(String launcher, Path folder, boolean alsoShuffled) throws IOException, InterruptedException {
        int sampledSites = (int) Math.min(MOST_SAMPLED_SITES, 1 + length.toHours() / 6);
        List<Frame> frames =
                day.deliveries(sampledSites).stream().map(Day.Delivery::frame).toList();
        out.printf(
                        Locale.ROOT,
                        "Simulated: %d hours, %d ships, %d sites, %d lawful transmissions, %d frames%n"
                                + "Through the real receivers: three busy minutes at %d of the sites%n%n",
                        length.toHours(),
                        day.ships(),
                        day.stations().size(),
                        day.lawfulTransmissions(),
                        frames.size(),
                        sampledSites)
                .flush();
        Score score =
                new Score(day.offences(), new Trial(launcher, folder.resolve("in-order"), day).judge(List.of(frames)));
        printRules(score);
        printWhole(score);
        if (alsoShuffled) {
            printDifferences(
                    score.findings(), new Trial(launcher, folder.resolve("shuffled"), day).judge(disordered(frames)));
        }
        list("Wrong", score.wrong().stream().map(Raised::describe));
        list("Missed", score.missed(score.judgeable()).stream().map(Scorecard::describe));
    }

    private void printRules(Score score) {
        out.printf(
                ROW, "Rule", "planted", "judgeable", "found", "recall", "findings", "wrong", "precision", "possible");
        for (Rule rule : Rule.values()) {
            Score own = score.of(rule);
            int judgeable = own.judgeable().size();
            int found = judgeable - own.missed(own.judgeable()).size();
            int firm = own.firm().size();
            int wrong = own.wrong().size();
            out.printf(
                    ROW,
                    rule,
                    own.offences().size(),
                    judgeable,
                    found,
                    percent(found, judgeable),
                    firm,
                    wrong,
                    percent(firm - wrong, firm),
                    own.possible().size());
        }
        out.println();
    }

    private void printWhole(Score score) {
        long innocent = score.wrong().stream()
                .filter(finding -> finding.kind() == Finding.Kind.VIOLATION)
                .count();
        line(
                "Violations against the innocent",
                innocent + " in " + day.lawfulTransmissions() + " lawful transmissions");
        line("Other wrong findings", String.valueOf(score.wrong().size() - innocent));
        List<Offence> judgeable = score.judgeable();
        share(
                "Offences found, of those that a site could judge",
                judgeable.size() - score.missed(judgeable).size(),
                judgeable.size());
        share(
                "Offences found, of all that were planted",
                score.offences().size() - score.missed(score.offences()).size(),
                score.offences().size());
        List<Integer> ranks = score.ranks();
        share("The offender is the first candidate", Collections.frequency(ranks, 1), ranks.size());
        share(
                "The offender is among the first three",
                ranks.stream().filter(rank -> rank >= 1 && rank <= 3).count(),
                ranks.size());
    }

    private void printDifferences(List<Raised> first, List<Raised> second) {
        List<String> differing = Stream.concat(
                        lacking(first, second)
                                .map(finding -> "in order: " + finding.describe() + " "
                                        + finding.candidates().stream()
                                                .map(Raised.Candidate::mmsi)
                                                .toList()),
                        lacking(second, first)
                                .map(finding -> "shuffled: " + finding.describe() + " "
                                        + finding.candidates().stream()
                                                .map(Raised.Candidate::mmsi)
                                                .toList()))
                .toList();
        line(
                "Shuffled, repeated, and one site last",
                differing.isEmpty() ? "the same " + first.size() + " findings" : differing.size() + " findings differ");
        list("Differing", differing.stream().sorted(Comparator.comparing(line -> line.substring(line.indexOf(':')))));
    }

    private static Stream<Raised> lacking(List<Raised> these, List<Raised> among) {
        return these.stream().filter(finding -> among.stream().noneMatch(finding::isSameAs));
    }

    /** The late site's frames come when all else has been judged, as they would days later. */
    private List<List<Frame>> disordered(List<Frame> frames) {
        Random random = new Random(seed);
        List<Frame> all = new ArrayList<>(frames);
        frames.stream().filter(frame -> random.nextInt(ONE_REPEATED_IN) == 0).forEach(all::add);
        Collections.shuffle(all, random);
        return Stream.of(false, true)
                .map(late -> all.stream()
                        .filter(frame -> frame.site().equals(LATE_SITE) == late)
                        .toList())
                .toList();
    }

    private void list(String heading, Stream<String> lines) {
        List<String> all = lines.toList();
        if (!all.isEmpty()) {
            out.printf(
                    "%n%s%s%n",
                    heading, all.size() > MOST_LISTED ? ", the first " + MOST_LISTED + " of " + all.size() : "");
            all.stream().limit(MOST_LISTED).forEach(text -> out.println("  " + text));
        }
        out.flush();
    }

    private void share(String label, long part, long whole) {
        line(label, percent(part, whole) + " (" + part + " of " + whole + ")");
    }

    private void line(String label, String value) {
        out.printf("%-52s%s%n", label, value).flush();
    }

    private static String describe(Offence offence) {
        return offence.from() + " " + offence.rule() + " " + offence.subject();
    }

    private static String percent(long part, long whole) {
        return whole == 0 ? "-" : String.format(Locale.ROOT, "%.1f %%", 100.0 * part / whole);
    }
}
