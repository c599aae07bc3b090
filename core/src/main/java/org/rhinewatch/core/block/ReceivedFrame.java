package org.rhinewatch.core.block;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.FrameJson;
import org.rhinewatch.core.frame.FrameType;

/** A frame and the JSON that it was sent as. Whichever of them is not at hand is worked out when it is asked for. */
public final class ReceivedFrame {
    /** The order in which frames pack best: a ship's reports of one kind differ in few bits. */
    public static final Comparator<ReceivedFrame> BY_VESSEL = Comparator.comparingLong(ReceivedFrame::kind)
            .thenComparing(received -> received.frame().time());

    private @Nullable Frame frame;
    private @Nullable String text;
    private @Nullable Spelling spelling;
    private long kind = -1;

    ReceivedFrame(@Nullable Frame frame, @Nullable String text, @Nullable Spelling spelling) {
        this.frame = frame;
        this.text = text;
        this.spelling = spelling;
    }

    /** A frame that was made here. */
    public static ReceivedFrame of(Frame frame) {
        return new ReceivedFrame(frame, null, Spelling.USUAL);
    }

    /** @param text what {@code frame} was read from */
    public static ReceivedFrame of(Frame frame, String text) {
        return new ReceivedFrame(frame, text, null);
    }

    /** The same in less memory: AIS lets go of its text, which follows from the rest. */
    public ReceivedFrame compact() {
        return isAis() ? new ReceivedFrame(frame, null, spelling()) : this;
    }

    /** @throws IllegalArgumentException with a sentence that names the field at fault */
    public static ReceivedFrame read(String text) {
        return of(FrameJson.read(text), text);
    }

    public Frame frame() {
        if (frame == null) {
            frame = FrameJson.read(text());
        }
        return frame;
    }

    /** Character for character as it was sent. */
    public String text() {
        return text != null ? text : spelling().textOf(frame());
    }

    /** Known without reading the text. */
    public boolean isAis() {
        return frame != null && frame.body() instanceof Ais;
    }

    /** Whether the text is what {@link FrameJson#write} makes of the frame. */
    public boolean isUsuallySpelt() {
        return spelling().isUsual();
    }

    Spelling spelling() {
        if (spelling == null) {
            spelling = Spelling.of(frame(), text());
        }
        return spelling;
    }

    private long kind() {
        if (kind < 0) {
            kind = frame().body() instanceof Ais ais
                    ? (long) ais.message().bits().length() << 30
                            | Long.parseLong(ais.mmsi().digits())
                    : Long.MAX_VALUE - List.of(FrameType.values()).indexOf(frame().type());
        }
        return kind;
    }

    /** Whether it came from a block that gave its text apart from its frame. */
    public boolean hasOwnSpellingInColumns() {
        return text == null && !isUsuallySpelt();
    }
}
