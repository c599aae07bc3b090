package org.rhinewatch.core.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.block.FrameBlock;
import org.rhinewatch.core.block.ReceivedFrame;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.result.Rejection;

/**
 * What becomes of each frame of one record. It follows from the record, the broker's stamp and the keyring alone, so
 * every reader, at whatever time, comes to the same decision.
 */
public record Admission(List<ReceivedFrame> accepted, List<Refusal> refused) {
    /** @param misdated where the frame is genuine, and only its date cannot be */
    public record Refusal(Rejection rejection, @Nullable Misdated misdated) {}

    public record Misdated(Frame frame, WrongDate fault) {}

    /** @param stamp the broker's */
    public static Admission of(
            @Nullable String key, byte @Nullable [] value, byte @Nullable [] signature, Instant stamp, Keyring keys) {
        if (key == null || value == null || signature == null) {
            return refuseWhole(key, value, stamp, "the record lacks its key, value or signature");
        }
        SiteKey signer;
        List<ReceivedFrame> frames;
        try {
            signer = FrameSeal.signerOf(new FrameSeal.Sealed(key, value, signature), keys.secret());
            frames = read(key, value, signer);
        } catch (IllegalArgumentException e) {
            return refuseWhole(key, value, stamp, String.valueOf(e.getMessage()));
        }
        boolean revoked = keys.refusesRecord(signer, stamp);
        Admission admission = new Admission(new ArrayList<>(frames.size()), new ArrayList<>(0));
        for (ReceivedFrame received : frames) {
            WrongDate fault =
                    revoked ? null : WrongDate.of(received.frame(), stamp).orElse(null);
            if (revoked || fault != null) {
                String reason = fault == null ? "this key of site " + signer.site() + " is revoked" : fault.reason();
                admission.refused.add(new Refusal(
                        Rejection.of(key, received.text().getBytes(UTF_8), stamp, reason),
                        fault == null ? null : new Misdated(received.frame(), fault)));
            } else {
                admission.accepted.add(received);
            }
        }
        return admission;
    }

    private static List<ReceivedFrame> read(String key, byte[] value, SiteKey signer) {
        boolean block = FrameBlock.isBlock(value);
        List<ReceivedFrame> frames =
                block ? FrameBlock.unpack(value) : List.of(ReceivedFrame.read(new String(value, UTF_8)));
        for (ReceivedFrame received : frames) {
            Frame frame = received.frame();
            if (!FrameSeal.keyOf(frame).equals(key)) {
                throw new IllegalArgumentException("a frame of " + FrameSeal.keyOf(frame) + " was sent as " + key);
            }
            // The distress lane passes blocks over.
            if (block && !FrameRecords.isRoutine(frame)) {
                throw new IllegalArgumentException("a block holds a frame that is not routine AIS or ASM");
            }
            // Only the server, which read the text itself, knows that it says the same as the columns.
            if (block && !signer.id().equals(Keyring.SERVERS_OWN) && received.hasOwnSpellingInColumns()) {
                throw new IllegalArgumentException("a site's block holds AIS with a text of its own");
            }
        }
        return frames;
    }

    private static Admission refuseWhole(@Nullable String key, byte @Nullable [] value, Instant stamp, String reason) {
        return new Admission(List.of(), List.of(new Refusal(Rejection.of(key, value, stamp, reason), null)));
    }
}
