package org.rhinewatch.agent.cli;

import java.util.function.Function;
import org.rhinewatch.agent.input.Stop;
import org.rhinewatch.agent.notice.Notices;
import org.rhinewatch.core.frame.Frame;

/** Frames, sentences and a line of progress, which is wiped before either of the others is written. */
final class Screen implements Notices {
    private static final String WIPE = "\r\u001b[K";
    private static final int LONGEST_NAME = 56;

    private final Terminal terminal;
    private final Function<Frame, String> form;
    private final Stop outputGone = new Stop();
    private boolean progressShown;

    private long frames;

    Screen(Terminal terminal, Function<Frame, String> form) {
        this.terminal = terminal;
        this.form = form;
    }

    synchronized void print(Frame frame) {
        clearProgress();
        frames++;
        terminal.out().print(form.apply(frame) + "\n");
        if (terminal.out().checkError()) {
            outputGone.request();
        }
    }

    Stop outputGone() {
        return outputGone;
    }

    @Override
    public synchronized void say(String sentence) {
        clearProgress();
        terminal.notices().say(sentence);
    }

    /** @param share NaN where the length is not known */
    synchronized void showProgress(String name, double share) {
        if (terminal.watched()) {
            // A line that wraps could not be wiped.
            String shortName = Notices.printable(name.substring(Math.max(0, name.length() - LONGEST_NAME)));
            String percent = Double.isNaN(share) ? "" : Math.round(100 * share) + " %, ";
            write(WIPE + shortName + ": " + percent + Notices.count(frames, "frame"));
            progressShown = true;
        }
    }

    synchronized void clearProgress() {
        if (progressShown) {
            write(WIPE);
            progressShown = false;
        }
    }

    private void write(String text) {
        terminal.err().print(text);
        terminal.err().flush();
    }
}
