package org.rhinewatch.core.frame;

import static com.fasterxml.jackson.annotation.JsonProperty.Access.READ_ONLY;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.asm.AsmMessage;
import org.rhinewatch.core.asm.DraftMessage;
import org.rhinewatch.core.asm.DraftPacket;
import org.rhinewatch.core.asm.LongRangeMessage;
import org.rhinewatch.core.asm.Profile;
import org.rhinewatch.core.asm.PublishedMessage;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.json.Json;

/**
 * One ASM message. The payload alone is the truth: the parsed fields in JSON are written from it and never read.
 *
 * @param linkId null in the draft's profile, and where the message came as a sentence, which does not name its link
 * @param payloadHex the whole block without its CRC
 * @param longRange it is the draft's packet for satellites
 * @param mmsi taken from the payload where it is not given
 */
public record Asm(
        Profile profile,
        @Nullable Integer linkId,
        String payloadHex,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean longRange,
        @Nullable Mmsi mmsi,
        @Nullable Integer slot,
        @Nullable Integer slotCount,
        @Nullable Double slotOffsetMs)
        implements Body, SlotUser {
    private static final Pattern BYTES =
            Pattern.compile("\\p{XDigit}{10," + 2 * DraftPacket.mostBytes(DraftPacket.MOST_SLOTS) + "}");

    public Asm {
        boolean draft = Json.required(profile, "profile") == Profile.DRAFT;
        if (!BYTES.matcher(Json.required(payloadHex, "payload_hex")).matches() || payloadHex.length() % 2 != 0) {
            throw new IllegalArgumentException("payload_hex must be the 5 to 304 bytes of a message, in hexadecimal");
        }
        payloadHex = payloadHex.toLowerCase(Locale.ROOT);
        linkId = draft ? null : linkId;
        if (linkId != null && AsmLink.withId(linkId).isEmpty()) {
            throw new IllegalArgumentException("link_id must be 1 to 3 or 5 to 7");
        }
        longRange = draft
                && (longRange || LongRangeMessage.likeness(bits(payloadHex)) == LongRangeMessage.Likeness.LONG_RANGE);
        Mmsi sender = parse(profile, linkId, payloadHex, longRange).mmsi();
        if (mmsi != null && !mmsi.equals(sender)) {
            throw new IllegalArgumentException(
                    "mmsi is " + mmsi + ", but payload_hex holds a message from another station");
        }
        mmsi = sender;
        SlotUser.check(slot, slotCount);
    }

    /** A short payload is filled with zeros, as on the air. */
    public static Asm published(AsmLink link, Bits payload) {
        Bits block = new Bits.Builder(Math.max(payload.length(), link.payloadBits()))
                .put(0, payload)
                .build();
        return new Asm(Profile.M2092, link.id(), block.hex(), false, null, null, null, null);
    }

    public static Asm draft(Bits payload, boolean longRange) {
        return new Asm(Profile.DRAFT, null, payload.hex(), longRange, null, null, null, null);
    }

    /** For a message whose link is not known. */
    public static Asm of(PublishedMessage message) {
        return new Asm(Profile.M2092, null, message.bits().hex(), false, null, null, null, null);
    }

    public Asm inSlots(@Nullable Integer first, @Nullable Integer count, @Nullable Double offsetMs) {
        return new Asm(profile, linkId, payloadHex, longRange, mmsi, first, count, offsetMs);
    }

    public byte[] payload() {
        return HexFormat.of().parseHex(payloadHex);
    }

    /** Parsed anew on each call, so keep it where several fields are needed. */
    public AsmMessage message() {
        return parse(profile, linkId, payloadHex, longRange);
    }

    @Override
    @JsonProperty(value = "message_type", access = READ_ONLY)
    public int messageType() {
        return message().type();
    }

    /** The slots that it takes by its link or length; without a link, the fewest that could hold it. */
    public int slotsByLength() {
        int bytes = payloadHex.length() / 2;
        if (profile == Profile.DRAFT) {
            return DraftPacket.slots(bytes);
        }
        return Optional.ofNullable(linkId)
                .flatMap(AsmLink::withId)
                .map(AsmLink::slots)
                .orElse(AsmLink.fewestSlotsFor(Byte.SIZE * bytes));
    }

    @JsonAnyGetter
    Map<String, Object> parsedFields() {
        return message().values();
    }

    private static AsmMessage parse(Profile profile, @Nullable Integer linkId, String hex, boolean longRange) {
        if (profile == Profile.M2092) {
            return new PublishedMessage(bits(hex), linkId != null);
        }
        return longRange ? new LongRangeMessage(bits(hex)) : new DraftMessage(AisMessage.of(bits(hex)));
    }

    private static Bits bits(String hex) {
        return Bits.of(HexFormat.of().parseHex(hex));
    }
}
