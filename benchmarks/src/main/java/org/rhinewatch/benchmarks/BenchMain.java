package org.rhinewatch.benchmarks;

import org.rhinewatch.agent.cli.Commands;
import org.rhinewatch.agent.cli.Terminal;

/** The entry point of {@code rhinewatch bench}. */
public final class BenchMain {
    private BenchMain() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        System.exit(Commands.run(terminal, arguments, new BenchCommand(terminal.out())));
    }
}
