package org.rhinewatch.agent;

import org.rhinewatch.agent.cli.AgentCommand;
import org.rhinewatch.agent.cli.Commands;
import org.rhinewatch.agent.cli.DecodeCommand;
import org.rhinewatch.agent.cli.IdentifyCommand;
import org.rhinewatch.agent.cli.Terminal;

/** The entry point of {@code rhinewatch decode}, {@code agent} and {@code identify}. */
public final class AgentMain {
    private AgentMain() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Gives the exit status. */
    public static int run(Terminal terminal, String... arguments) {
        return Commands.run(
                terminal,
                arguments,
                new DecodeCommand(terminal),
                new AgentCommand(terminal),
                new IdentifyCommand(terminal));
    }
}
