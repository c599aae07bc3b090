package org.rhinewatch.agent.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.rhinewatch.agent.Agent;
import org.rhinewatch.agent.check.SiteCheck;
import org.rhinewatch.agent.clock.MachineClock;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.publish.DiskSpool;
import org.rhinewatch.agent.publish.MemorySpool;
import org.rhinewatch.agent.publish.Spool;
import org.rhinewatch.agent.publish.Uplink;
import org.rhinewatch.agent.settings.SiteFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rhinewatch agent}. */
@Command(
        name = "agent",
        footer = {"", "Example: rhinewatch agent --check site.yaml"},
        description =
                "Runs a site's receivers and publishes their frames. With only files, it ends once the server has all.")
public final class AgentCommand implements Callable<Integer> {
    private static final int SHORTEST_CHECK_S = 2;

    private final Terminal terminal;

    @Parameters(paramLabel = "SITE.yaml", description = "The site file")
    private Path file = Path.of("");

    @Option(
            names = "--check",
            description = "List the devices, listen for a moment and say what is wrong; publish nothing")
    private boolean check;

    @Option(names = "--listen", paramLabel = "SECONDS", description = "How long a check listens (default: 10)")
    private int listenS = 10;

    public AgentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (listenS < SHORTEST_CHECK_S) {
            throw Problem.usage("--listen is wrong: a check needs at least " + SHORTEST_CHECK_S + " seconds.");
        }
        SiteFile site = SiteFile.read(file);
        Uplink uplink = Uplink.of(site);
        MachineClock clock = new MachineClock(site.clockUncertaintyMs());
        if (check) {
            SiteCheck siteCheck = new SiteCheck(site, uplink, clock, Notices.on(terminal.out()));
            return siteCheck.run(
                            Duration.ofSeconds(listenS),
                            terminal.in(),
                            terminal.signals().heed())
                    ? 0
                    : Problem.FAILED;
        }
        if (site.receivers().isEmpty()) {
            throw Problem.usage(file + " has no receivers; add a 'receivers:' list as its comments show.");
        }
        List<Input> inputs = site.receivers().stream()
                .map(receiver -> Agent.inputOf(receiver, clock, terminal.in()))
                .toList();
        // What comes from a file can be read again.
        Spool spool = Agent.anyIsLive(inputs)
                ? DiskSpool.in(site.spool(), site.spoolBytes(), terminal.notices())
                : new MemorySpool();
        Agent.Outcome outcome = new Agent(site.key(), uplink, spool, clock, inputs, terminal.notices())
                .run(terminal.signals().heed());
        terminal.out()
                .println("Published " + Notices.count(outcome.published(), "frame") + " of site "
                        + site.key().site() + ".");
        return outcome.anyInputFailed() ? Problem.FAILED : 0;
    }
}
