package org.rhinewatch.agent.cli;

import java.util.List;
import org.rhinewatch.agent.notice.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one of several commands, so that whatever goes wrong gives one sentence and the right exit status. */
public final class Commands {
    private Commands() {}

    public static int run(Terminal terminal, String[] arguments, Object... commands) {
        CommandLine line = new CommandLine(CommandSpec.create().name("rhinewatch"));
        for (Object command : commands) {
            CommandLine subcommand = new CommandLine(command);
            subcommand.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
            subcommand
                    .getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help")
                            .build());
            line.addSubcommand(subcommand);
        }
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, words) -> tell(terminal, explain(wrong)))
                .setExecutionExceptionHandler((trouble, command, parsed) ->
                        tell(terminal, trouble instanceof Problem problem ? problem : Problem.fault(trouble)));
        int status = Problem.FAILED;
        try {
            status = line.execute(arguments);
            return status;
        } finally {
            terminal.out().flush();
            terminal.signals().commandEnded(status);
        }
    }

    private static Problem explain(ParameterException wrong) {
        String help = "see '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            List<String> similar = unmatched.getSuggestions();
            String advice = similar.size() == 1 ? "did you mean " + similar.get(0) + "?" : help;
            return Problem.usage(
                    "There is no option " + unmatched.getUnmatched().get(0) + "; " + advice);
        }
        return Problem.usage(wrong.getMessage() + "; " + help);
    }

    private static int tell(Terminal terminal, Problem problem) {
        terminal.notices().say(problem.sentence());
        return problem.exitStatus();
    }
}
