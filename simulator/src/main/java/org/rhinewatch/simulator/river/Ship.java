package org.rhinewatch.simulator.river;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.asm.AsmLink;
import org.rhinewatch.core.frame.Asm;
import org.rhinewatch.core.identity.AtisCode;
import org.rhinewatch.core.identity.CallSign;
import org.rhinewatch.core.identity.Eni;
import org.rhinewatch.core.identity.Mmsi;

/**
 * A made-up motor freighter.
 *
 * @param atis null where her radio sends none
 * @param carrierErrorHz how far her radio is off its channels
 */
public record Ship(
        String name,
        Mmsi mmsi,
        CallSign callSign,
        Eni eni,
        @Nullable AtisCode atis,
        double carrierErrorHz,
        Voyage voyage) {
    private static final int APPLICATION_START_BIT = 40;
    private static final int CARGO_SHIP = 79;
    private static final int MOTOR_FREIGHTER = 8010;

    public AisMessage voyageData() {
        return new MessageBuilder(5, VoyageData.LAYOUT, mmsi)
                .put(VoyageData.NAME, name)
                .put(VoyageData.CALLSIGN, callSign.text())
                .put(VoyageData.SHIP_TYPE, CARGO_SHIP)
                .put(VoyageData.SIZE.toBowM(), 100)
                .put(VoyageData.SIZE.toSternM(), 10)
                .put(VoyageData.SIZE.toPortM(), 6)
                .put(VoyageData.SIZE.toStarboardM(), 6)
                .build();
    }

    /** Her inland data in the published profile. */
    public Asm asm(AsmLink link) {
        return Shipping.published(link, mmsi, application());
    }

    Bits application() {
        Bits inland = inlandData().bits();
        return inland.slice(APPLICATION_START_BIT, inland.length());
    }

    public AisMessage inlandData() {
        return InlandData.builder(mmsi)
                .put(InlandData.ENI, eni.digits())
                .put(InlandData.LENGTH_M, 110.0)
                .put(InlandData.BEAM_M, 11.4)
                .put(InlandData.ERI_TYPE, MOTOR_FREIGHTER)
                .build();
    }
}
