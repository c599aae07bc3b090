package org.rhinewatch.agent.audio;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.agent.voice.Sound;

/** Finds those who call through a silent carrier in a radio's audio: they break its hiss, which then comes back. */
final class HissCallers {
    private static final double SILENT_S = 3;
    private static final double BACK_S = 0.5;
    private static final double SAME_HISS_DB = 4;

    /** All else waits for a call's end, so a longer one is given up. */
    private static final double LONGEST_S = 120;

    private final Consumer<SoundSpan> calls;
    private double heldDb = Double.NaN;
    private @Nullable SoundSpan call;

    HissCallers(Consumer<SoundSpan> calls) {
        this.calls = calls;
    }

    void forget() {
        heldDb = Double.NaN;
        call = null;
    }

    /** Whether that is the hiss of a carrier that holds the channel. */
    boolean isHeldAt(double levelDb) {
        return Math.abs(levelDb - heldDb) < SAME_HISS_DB;
    }

    double settledS() {
        return call == null ? Double.POSITIVE_INFINITY : call.startS();
    }

    /** @param steadyFromS since when the level has been {@code steadyDb} */
    void follow(SoundSpan holder, Sound sound, boolean signal, double steadyFromS, double steadyDb) {
        double steadyS = sound.endS() - steadyFromS;
        SoundSpan current = call;
        if (current == null) {
            if (steadyS > SILENT_S && !holder.hasSignal()) {
                heldDb = steadyDb;
            } else if (!Double.isNaN(heldDb) && !isHeldAt(steadyDb)) {
                call = new SoundSpan(sound.startS());
            }
            return;
        }
        current.add(sound, 0, signal);
        if (steadyS > BACK_S && isHeldAt(steadyDb)) {
            call = null;
            current.cutBackTo(steadyFromS);
            if (current.hasSignal()) {
                current.overlap();
                holder.overlap();
                calls.accept(current);
            }
        } else if (sound.endS() - current.startS() > LONGEST_S) {
            forget();
        }
    }
}
