package org.rhinewatch.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jpountz.util.Native;
import org.rhinewatch.server.infra.StartException;
import picocli.CommandLine;

/** Reads the command line, brings up what Quarkus needs, runs it, and takes all down in the reverse order. */
@QuarkusMain
public final class ServerMain {
    public static void main(String[] args) {
        String name = args.length > 0 && !args[0].startsWith("-") ? args[0] : "";
        Job job = switch (name) {
            case "backup" -> new BackupOptions.Backup();
            case "restore" -> new BackupOptions.Restore();
            default -> new ServeOptions();
        };
        CommandLine command = new CommandLine(job);
        command.getCommandSpec()
                .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build());
        try {
            if (CommandLine.printHelpIfRequested(
                    command.parseArgs(Arrays.copyOfRange(args, name.isEmpty() ? 0 : 1, args.length)))) {
                System.exit(0);
            }
        } catch (CommandLine.ParameterException e) {
            System.err.println(e.getMessage() + "; '" + command.getCommandName() + " --help' lists the options.");
            System.exit(2);
        }
        System.exit(run(job));
    }

    private static int run(Job job) {
        // Kafka and the database start on two threads, which deadlock if both are the first to log.
        Logger.getLogger("").setLevel(Level.WARNING);
        useNativeCompression();
        Services services = new Services();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // After a signal the JVM ends with its last hook, so this one waits until everything has stopped.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            services.cancelStart();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(1, 60, TimeUnit.SECONDS).join());
        }));
        AtomicInteger exit = new AtomicInteger(1);
        try (services) {
            Class<? extends QuarkusApplication> application = job.prepare(services);
            if (services.isCancelled()) {
                exit.set(0);
            } else {
                Quarkus.run(application, (code, failure) -> {
                    if (failure != null) {
                        System.err.println("The server did not start: " + StartException.causeOf(failure));
                    }
                    // A signal is the usual way to stop a server, and no failure.
                    exit.set(failure == null && (code == 0 || job instanceof ServeOptions) ? 0 : 1);
                });
            }
        } catch (StartException e) {
            System.err.println(e.getMessage());
        } finally {
            status.complete(exit.get());
        }
        return exit.get();
    }

    /** The library looks for its native code only under the system class loader, and is slower without. */
    private static void useNativeCompression() {
        try {
            Native.load();
        } catch (LinkageError | RuntimeException noneForThisMachine) {
            // Its Java code is used instead.
        }
    }
}
