package org.rhinewatch.core.frame;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.AisParticulars;
import org.rhinewatch.core.ais.AisPosition;
import org.rhinewatch.core.ais.ParsedFields;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.nmea.AisSentences;

/**
 * One AIS message as its bare sentences. They alone are the truth: the parsed fields in JSON are written from them and
 * never read.
 *
 * @param levelDbm the strength that a shore receiver reported
 * @param repaired whether the receiver had to change bits to make the check sequence fit; null where it did not say
 */
public record Ais(
        List<String> nmea,
        Mmsi mmsi,
        int messageType,
        @Nullable Integer slot,
        @Nullable Integer slotCount,
        @Nullable Double slotOffsetMs,
        @Nullable Double levelDbm,
        @Nullable Boolean repaired)
        implements Body, SlotUser {
    /** From this carrier-to-noise ratio on, noise turns no bit. */
    private static final double CLEAR_SNR_DB = 15;

    public Ais {
        AisSentences sentences = parse(Json.required(nmea, "nmea"));
        nmea = sentences;
        AisMessage message = sentences.message();
        if (!sentences.mmsi().equals(Json.required(mmsi, "mmsi"))) {
            throw new IllegalArgumentException("mmsi is " + mmsi + ", but nmea holds a message from " + message.mmsi());
        }
        if (message.type() != messageType) {
            throw new IllegalArgumentException("message_type must be " + message.type() + ", as in nmea");
        }
        SlotUser.check(slot, slotCount);
    }

    /** As another receiver reported it, which says nothing of repairs. */
    public Ais(
            List<String> nmea,
            Mmsi mmsi,
            int messageType,
            @Nullable Integer slot,
            @Nullable Integer slotCount,
            @Nullable Double slotOffsetMs,
            @Nullable Double levelDbm) {
        this(nmea, mmsi, messageType, slot, slotCount, slotOffsetMs, levelDbm, null);
    }

    public static Ais of(AisMessage message, Channel channel) {
        return of(message, channel, false);
    }

    public static Ais of(AisMessage message, Channel channel, boolean repaired) {
        return new Ais(
                AisSentences.write(message, channel, 0),
                message.mmsi(),
                message.type(),
                null,
                null,
                null,
                null,
                repaired);
    }

    public static Ais of(List<String> nmea) {
        AisSentences sentences = parse(nmea);
        return new Ais(sentences, sentences.mmsi(), sentences.message().type(), null, null, null, null);
    }

    public Ais inSlots(@Nullable Integer first, @Nullable Integer count, @Nullable Double offsetMs) {
        return new Ais(nmea, mmsi, messageType, first, count, offsetMs, levelDbm, repaired);
    }

    /** An agent that measured the burst and does not say may have repaired it, unless it was strong. */
    public boolean mayBeRepaired(Reception reception) {
        if (repaired != null) {
            return repaired;
        }
        Double snrDb = reception.snrDb();
        return (slotCount != null || reception.levelDbfs() != null) && (snrDb == null || snrDb < CLEAR_SNR_DB);
    }

    public AisMessage message() {
        return parse(nmea).message();
    }

    public Optional<AisPosition> position() {
        return message().position();
    }

    public AisParticulars particulars() {
        return message().particulars();
    }

    @JsonAnyGetter
    Map<String, Object> parsedFields() {
        return ParsedFields.of(message());
    }

    private static AisSentences parse(List<String> nmea) {
        if (nmea instanceof AisSentences known) {
            return known;
        }
        List<String> texts = Json.listOrEmpty(nmea);
        try {
            return AisSentences.of(texts);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("nmea: " + e.getMessage(), e);
        }
    }
}
