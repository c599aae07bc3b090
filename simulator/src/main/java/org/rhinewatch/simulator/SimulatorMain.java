package org.rhinewatch.simulator;

import org.rhinewatch.agent.cli.Commands;
import org.rhinewatch.agent.cli.Terminal;
import org.rhinewatch.simulator.demo.DemoCommand;
import org.rhinewatch.simulator.demo.OpenCommand;
import org.rhinewatch.simulator.recording.SimulateCommand;

/** The entry point of {@code rhinewatch demo}, {@code open} and {@code simulate}. */
public final class SimulatorMain {
    private SimulatorMain() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Gives the exit status. */
    public static int run(Terminal terminal, String... arguments) {
        return Commands.run(
                terminal,
                arguments,
                new DemoCommand(terminal),
                new OpenCommand(terminal),
                new SimulateCommand(terminal));
    }
}
