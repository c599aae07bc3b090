package org.rhinewatch.agent.clock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Heartbeat.Clock;

/** How far this machine's clock may be from UTC. */
public final class MachineClock {
    /** NTP over a mobile link. */
    private static final int SYNCHRONISED_MS = 50;

    private static final int UNKNOWN_MS = 1000;
    /** No bound is known; this is a week's drift of an ordinary crystal. */
    private static final int UNSYNCHRONISED_MS = 30_000;

    private final @Nullable Integer declaredMs;
    private volatile Clock quality;

    /** @param declaredMs the operator's word, which goes before the system's */
    public MachineClock(@Nullable Integer declaredMs) {
        this.declaredMs = declaredMs;
        this.quality = declaredMs == null ? Clock.UNKNOWN : Clock.DECLARED;
    }

    public Clock quality() {
        return quality;
    }

    public int uncertaintyMs() {
        if (declaredMs != null) {
            return declaredMs;
        }
        return switch (quality) {
            case SYNCHRONISED -> SYNCHRONISED_MS;
            case UNSYNCHRONISED -> UNSYNCHRONISED_MS;
            case DECLARED, UNKNOWN -> UNKNOWN_MS;
        };
    }

    /** Asks systemd for the kernel's verdict, which holds whichever NTP service keeps the clock. */
    public void refresh() {
        if (declaredMs == null) {
            quality = ask("timedatectl", "show", "--property=NTPSynchronized", "--value");
        }
    }

    static Clock ask(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                boolean answered = process.waitFor(2, TimeUnit.SECONDS);
                return switch (answered ? new String(process.getInputStream().readAllBytes(), UTF_8).strip() : "") {
                    case "yes" -> Clock.SYNCHRONISED;
                    case "no" -> Clock.UNSYNCHRONISED;
                    default -> Clock.UNKNOWN;
                };
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException noSystemd) {
            return Clock.UNKNOWN;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Clock.UNKNOWN;
        }
    }
}
