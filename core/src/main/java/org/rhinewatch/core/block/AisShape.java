package org.rhinewatch.core.block;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.nmea.AisSentences;
import org.rhinewatch.core.site.SiteId;

/**
 * What many AIS frames of a block have in common, and so is stored once.
 *
 * @param idPattern see {@link IdColumn}
 * @param sentences null where they cannot be written again from the message, and are stored as text
 * @param template see {@link Spelling}
 */
record AisShape(
        SiteId site,
        @Nullable String source,
        @Nullable String station,
        @Nullable Channel channel,
        @Nullable Long frequencyHz,
        boolean timeGuessed,
        @Nullable Boolean repaired,
        String idPattern,
        AisSentences.@Nullable Form sentences,
        String template) {
    private static final int GUESSED = 1;
    private static final int REPAIRS_KNOWN = 2;
    private static final int REPAIRED = 4;
    private static final int HAS_FREQUENCY = 8;
    private static final int HAS_FORM = 16;

    static AisShape of(ReceivedFrame received) {
        Frame frame = received.frame();
        Reception reception = frame.reception();
        Ais ais = (Ais) frame.body();
        return new AisShape(
                frame.site(),
                frame.source(),
                reception.station(),
                reception.channel(),
                reception.frequencyHz(),
                reception.timeGuessed(),
                ais.repaired(),
                IdColumn.patternOf(frame.id()),
                AisSentences.of(ais.nmea()).form(),
                received.spelling().template());
    }

    void write(ByteWriter out) {
        out.oneByte((timeGuessed ? GUESSED : 0)
                        | (repaired == null ? 0 : repaired ? REPAIRS_KNOWN | REPAIRED : REPAIRS_KNOWN)
                        | (frequencyHz == null ? 0 : HAS_FREQUENCY)
                        | (sentences == null ? 0 : HAS_FORM))
                .text(site.text())
                .optionalText(source)
                .optionalText(station)
                .optionalText(channel == null ? null : channel.name());
        if (frequencyHz != null) {
            out.signed(frequencyHz);
        }
        out.text(idPattern);
        if (sentences != null) {
            out.text(sentences.sequence()).text(sentences.channelCode()).unsigned(sentences.charactersPerSentence());
        }
        out.text(template);
    }

    static AisShape read(ByteReader in) {
        int flags = in.oneByte();
        SiteId site = new SiteId(in.text());
        String source = in.optionalText();
        String station = in.optionalText();
        String channel = in.optionalText();
        return new AisShape(
                site,
                source,
                station,
                channel == null ? null : new Channel(channel),
                (flags & HAS_FREQUENCY) == 0 ? null : in.signed(),
                (flags & GUESSED) != 0,
                (flags & REPAIRS_KNOWN) == 0 ? null : (flags & REPAIRED) != 0,
                in.text(),
                (flags & HAS_FORM) == 0 ? null : new AisSentences.Form(in.text(), in.text(), (int) in.unsigned()),
                in.text());
    }
}
