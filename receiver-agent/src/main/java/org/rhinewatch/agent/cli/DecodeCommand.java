package org.rhinewatch.agent.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.input.Inputs;
import org.rhinewatch.agent.input.Outlet;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.recording.Recordings;
import org.rhinewatch.agent.settings.Key;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.site.SiteId;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rhinewatch decode}. */
@Command(
        name = "decode",
        footer = {"", "Example: rhinewatch decode recording.wav --channel 10"},
        description = "Prints the frames in recordings and logs. Needs no server.",
        modelTransformer = DecodeCommand.RecordingOptions.class)
public final class DecodeCommand implements Callable<Integer> {
    private static final Duration TICK = Duration.ofMillis(250);

    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Separate recordings; - is standard input")
    private List<String> files = new ArrayList<>();

    @Option(names = "--site", paramLabel = "ID", description = "The site that the frames name (default: local)")
    private String site = "local";

    @Option(names = "--output", paramLabel = "FORM", description = "json (the default) or table")
    private String output = "json";

    public DecodeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The options that are also a site file's keys, so that the two cannot drift apart. */
    static final class RecordingOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (Key<?> key : Keys.OF_RECORDINGS) {
                OptionSpec.Builder option =
                        OptionSpec.builder("--" + key.name()).description(key.description());
                if (!key.label().isEmpty()) {
                    option.paramLabel(key.label()).arity("1").type(List.class).auxiliaryTypes(String.class);
                }
                command.addOption(option.build());
            }
            return command;
        }
    }

    @Override
    public Integer call() {
        SiteId siteId = siteId();
        Screen screen = new Screen(terminal, form());
        Outlet outlet = new Outlet(siteId, screen::print, screen);
        boolean failed = false;
        for (int i = 0; i < files.size() && !screen.outputGone().isRequested(); i++) {
            try {
                Input input = Recordings.open(settingsOf(files.get(i)), terminal.in());
                failed |= !play(
                        input, outlet, screen, files.size() > 1 ? " (" + (i + 1) + " of " + files.size() + ")" : "");
            } catch (Problem problem) {
                if (problem.exitStatus() == Problem.WRONG_USAGE) {
                    throw problem;
                }
                screen.say(problem.sentence());
                failed = true;
            }
        }
        return failed || screen.outputGone().isRequested() ? Problem.FAILED : 0;
    }

    private boolean play(Input input, Outlet outlet, Screen screen, String ordinal) {
        Inputs running = new Inputs(List.of(input), any -> outlet, screen.outputGone());
        while (!running.await(TICK)) {
            screen.showProgress(input.vitals().name() + ordinal, input.vitals().progress());
        }

        screen.clearProgress();
        return !running.anyFailed();
    }

    private Settings settingsOf(String file) {
        Settings settings = Settings.ofCommandLine().put(Keys.FILE, List.of(file));
        for (Key<?> key : Keys.OF_RECORDINGS) {
            OptionSpec given = spec.commandLine().getParseResult().matchedOption(key.name());
            if (given != null) {
                settings.put(key, key.label().isEmpty() ? List.of("true") : given.originalStringValues());
            }
        }
        return settings;
    }

    private SiteId siteId() {
        try {
            return new SiteId(site);
        } catch (IllegalArgumentException e) {
            throw Problem.usage("--site is wrong: " + e.getMessage() + ".");
        }
    }

    private Function<Frame, String> form() {
        return switch (output) {
            case "json" -> FrameJson::write;
            case "table" -> new FrameTable(files.size() > 1)::rowsOf;
            default -> throw Problem.usage("--output is wrong: '" + output + "' is neither json nor table.");
        };
    }
}
