package org.rhinewatch.core.ais;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.channel.Slots;

/** What a station says of its next slots (M.1371-5 annex 2, §3.3.7.2.2 and §3.3.7.3.2). */
public sealed interface CommunicationState {
    /** 0 UTC, 1 UTC through another station, 2 a base station, 3 another mobile. */
    int syncState();

    /** The 19 bits as sent. */
    int raw();

    static CommunicationState of(int raw, boolean itdma) {
        return itdma
                ? new Itdma(raw >> 17, (raw >> 4) & 0x1FFF, (raw >> 1) & 7, (raw & 1) == 1)
                : new Sotdma(raw >> 17, (raw >> 14) & 7, raw & 0x3FFF);
    }

    /**
     * @param slotTimeout further minutes in which the station keeps this slot
     * @param value what it means depends on the time-out
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Sotdma(
            int syncState, int slotTimeout, @JsonIgnore int value) implements CommunicationState {
        @JsonProperty
        public @Nullable Integer stationsHeard() {
            return slotTimeout >= 3 && slotTimeout % 2 == 1 ? value : null;
        }

        @JsonProperty
        public @Nullable Integer slotNumber() {
            return slotTimeout > 0 && slotTimeout % 2 == 0 && value < Slots.PER_MINUTE ? value : null;
        }

        @JsonProperty
        public @Nullable Integer utcHour() {
            return slotTimeout == 1 ? value >> 9 : null;
        }

        @JsonProperty
        public @Nullable Integer utcMinute() {
            return slotTimeout == 1 ? (value >> 2) & 0x7F : null;
        }

        /** Slots from here to the one that replaces this; 0 for none. */
        @JsonProperty
        public @Nullable Integer slotOffset() {
            return slotTimeout == 0 ? value : null;
        }

        @Override
        public int raw() {
            return syncState << 17 | slotTimeout << 14 | value;
        }
    }

    /** @param keep this slot stays the station's for one more minute */
    record Itdma(
            int syncState,
            @JsonIgnore int increment,
            @JsonIgnore int countCode,
            boolean keep) implements CommunicationState {
        private static final int FIRST_FAR_CODE = 5;

        /** Slots from here to the next burst; 0 for none. */
        @JsonProperty
        public int slotIncrement() {
            return increment + (countCode >= FIRST_FAR_CODE ? 8192 : 0);
        }

        /** The length of the next burst. */
        @JsonProperty
        public int slots() {
            return countCode % FIRST_FAR_CODE + 1;
        }

        @Override
        public int raw() {
            return syncState << 17 | increment << 4 | countCode << 1 | (keep ? 1 : 0);
        }
    }
}
