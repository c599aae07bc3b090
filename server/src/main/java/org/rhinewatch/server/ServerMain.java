package org.rhinewatch.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.rhinewatch.server.infra.StartException;
import picocli.CommandLine;

/** Reads the command line, brings up what Quarkus needs, runs it, and takes all down in the reverse order. */
@QuarkusMain
public final class ServerMain {
    public static void main(String[] args) {
        ServeOptions options = new ServeOptions();
        CommandLine command = new CommandLine(options);
        try {
            command.parseArgs(args);
        } catch (CommandLine.ParameterException e) {
            System.err.println(e.getMessage() + "; 'rhinewatch serve --help' lists the options.");
            System.exit(2);
        }
        if (command.isUsageHelpRequested()) {
            command.usage(System.out);
            System.exit(0);
        }
        System.exit(serve(options));
    }

    private static int serve(ServeOptions options) {
        // Kafka and the database start on two threads, which deadlock if both are the first to log.
        Logger.getLogger("").setLevel(Level.WARNING);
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
            services.start(options);
            if (services.isCancelled()) {
                exit.set(0);
            } else {
                Quarkus.run(Roles.class, (code, failure) -> {
                    if (failure != null) {
                        System.err.println("The server did not start: " + causeOf(failure));
                    }
                    exit.set(failure == null ? 0 : 1);
                });
            }
        } catch (StartException e) {
            System.err.println(e.getMessage());
        } finally {
            status.complete(exit.get());
        }
        return exit.get();
    }

    private static String causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : causeOf(cause);
    }
}
