package org.rhinewatch.core.asm;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The terrestrial ASM links of ITU-R M.2092. */
public enum AsmLink {
    LINK_1(1, 0xC6E2F1B0, 1, 352, null),
    LINK_2(2, 0xCA9D8EB0, 2, 864, null),
    LINK_3(3, 0xCE9DF14F, 3, 1376, null),
    LINK_5(5, 0xD5ED7EBF, 1, 256, new TurboCode(2, 144, 47)),
    LINK_6(6, 0xD99201BF, 2, 640, new TurboCode(2, 336, 37)),
    LINK_7(7, 0xDD927E40, 3, 1024, new TurboCode(4, 264, 23, 31));

    private final int id;
    private final int word;
    private final int slots;
    private final int payloadBits;

    @SuppressWarnings("ImmutableEnumChecker") // Its tables never change.
    private final @Nullable TurboCode code;

    AsmLink(int id, int word, int slots, int payloadBits, @Nullable TurboCode code) {
        this.id = id;
        this.word = word;
        this.slots = slots;
        this.payloadBits = payloadBits;
        this.code = code;
    }

    public static Optional<AsmLink> withId(int id) {
        return Arrays.stream(values()).filter(link -> link.id == id).findFirst();
    }

    /** The fewest slots in which any link could have carried so many bits. */
    public static int fewestSlotsFor(int payloadBits) {
        return Arrays.stream(values())
                .filter(link -> link.payloadBits >= payloadBits)
                .mapToInt(AsmLink::slots)
                .min()
                .orElse(LINK_3.slots);
    }

    public int id() {
        return id;
    }

    public int slots() {
        return slots;
    }

    public int payloadBits() {
        return payloadBits;
    }

    /** The sync word and the link's own word. */
    public byte[] headerBits() {
        return BitStrings.join(Profile.M2092.syncBits(), BitStrings.highestFirst(word, Integer.SIZE));
    }

    @Nullable
    TurboCode code() {
        return code;
    }
}
