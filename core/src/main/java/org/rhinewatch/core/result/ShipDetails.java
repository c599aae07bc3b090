package org.rhinewatch.core.result;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Application;
import org.rhinewatch.core.ais.InlandData;
import org.rhinewatch.core.ais.SizeFields;
import org.rhinewatch.core.ais.StaticDataB;
import org.rhinewatch.core.ais.VoyageData;
import org.rhinewatch.core.identity.Mmsi;

/**
 * What a vessel's AIS said of her in one hour. The store keeps the latest, and of the inland message too.
 *
 * @param shipType by ITU-R M.1371
 * @param eriType the inland type of vessel or convoy
 * @param blueCones 0 to 3; 4 is the B flag
 */
public record ShipDetails(
        Mmsi mmsi,
        Instant hour,
        boolean inland,
        @Nullable Integer shipType,
        @Nullable Integer eriType,
        @Nullable Double lengthM,
        @Nullable Double beamM,
        @Nullable Double draughtM,
        @Nullable Integer blueCones,
        @Nullable String destination)
        implements Result {

    public static Optional<ShipDetails> of(AisMessage message, Instant time) {
        Instant hour = time.truncatedTo(ChronoUnit.HOURS);
        if (message.application()
                .flatMap(Application::layout)
                .filter(InlandData.LAYOUT::equals)
                .isPresent()) {
            return Optional.of(new ShipDetails(
                    message.mmsi(),
                    hour,
                    true,
                    null,
                    message.get(InlandData.ERI_TYPE),
                    message.get(InlandData.LENGTH_M),
                    message.get(InlandData.BEAM_M),
                    message.get(InlandData.DRAUGHT_M),
                    message.get(InlandData.BLUE_CONES),
                    null));
        }
        boolean classA = message instanceof VoyageData;
        // Of a craft that belongs to a ship, message 24 has her mother's MMSI in place of a size.
        SizeFields size = classA
                ? VoyageData.SIZE
                : message instanceof StaticDataB && message.mmsi().isShip() ? StaticDataB.SIZE : null;
        return Optional.ofNullable(size)
                .map(fields -> new ShipDetails(
                        message.mmsi(),
                        hour,
                        false,
                        message.particulars().shipType(),
                        null,
                        sum(message.get(fields.toBowM()), message.get(fields.toSternM())),
                        sum(message.get(fields.toPortM()), message.get(fields.toStarboardM())),
                        classA ? message.get(VoyageData.DRAUGHT_M) : null,
                        null,
                        classA ? message.get(VoyageData.DESTINATION) : null));
    }

    private static @Nullable Double sum(@Nullable Integer one, @Nullable Integer other) {
        return one == null || other == null || one + other == 0 ? null : Double.valueOf(one + other);
    }

    @Override
    public String key() {
        return "details/" + mmsi;
    }
}
