package org.rhinewatch.core.dsc;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.HfVoiceChannel;

/** One frequency element: a frequency or a channel. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Tuning(
        @Nullable Long frequencyHz,
        @Nullable Integer hfChannel,
        @Nullable Integer vhfChannel) {
    /** Null for an element that is empty or of no known coding. */
    static @Nullable Tuning read(List<Integer> symbols) {
        String digits = DscCall.digits(symbols);
        if (!symbols.stream().allMatch(SymbolSet.DIGITS::contains)) {
            return null;
        }
        if (digits.matches("[0-2]\\d{5}")) {
            return new Tuning(100 * Long.parseLong(digits), null, null);
        }
        if (digits.matches("4\\d{7}")) {
            return new Tuning(10 * Long.parseLong(digits.substring(1)), null, null);
        }
        if (digits.matches("3\\d{5}")) {
            return new Tuning(null, Integer.valueOf(digits.substring(1)), null);
        }
        // The thousands digit is 1 for the ship's side alone and 2 for the shore's.
        return digits.matches("90[0-2]\\d{3}") ? new Tuning(null, null, Integer.valueOf(digits.substring(2))) : null;
    }

    /** The frequency, or both of a duplex HF channel with the coast station's first. */
    public List<Long> frequenciesHz() {
        if (frequencyHz != null) {
            return List.of(frequencyHz);
        }
        return Optional.ofNullable(hfChannel)
                .flatMap(HfVoiceChannel::numbered)
                .map(channel -> List.of(channel.coastHz(), channel.shipHz()))
                .orElse(List.of());
    }

    public static String khz(long frequencyHz) {
        return inKhz(frequencyHz) + " kHz";
    }

    /** The number alone. */
    public static String inKhz(long frequencyHz) {
        return BigDecimal.valueOf(frequencyHz, 3).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        if (frequencyHz != null) {
            return khz(frequencyHz);
        }
        return hfChannel != null ? "HF channel " + hfChannel : "channel " + vhfChannel;
    }
}
