package org.rhinewatch.core.longrange;

import org.rhinewatch.core.channel.Slots;

/**
 * The chance that one pass of a satellite detects a ship. The model is this project's own, for the report gives none:
 * ships are spread evenly and choose their slots independently, and any overlap destroys a packet.
 *
 * @param ships within the satellite's horizon, of which a narrow beam hears only its share
 * @param intervalS from one report of a ship to her next, on whichever channel
 */
public record Planner(Footprint footprint, int ships, double intervalS, int channels) {
    /** Of each numerical mean. */
    private static final int STEPS = 48;

    /**
     * @param packetSurvival the share of the packets from within the beam that arrive clean
     * @param detection the chance of at least one such packet, for a ship anywhere in the swath
     * @param detectionOverhead the same for a ship right under the track
     */
    public record Chances(PacketForm packet, double packetSurvival, double detection, double detectionOverhead) {}

    public Planner {
        if (ships < 1 || !(intervalS >= 1) || channels < 1) {
            throw new IllegalArgumentException("ships, interval and channels must each be at least 1");
        }
    }

    public double shipsInBeam() {
        return ships * footprint.areaShareWithin(footprint.delayBits());
    }

    public Chances chances(PacketForm packet) {
        double edge = footprint.edgeAngle();
        double survival = 0;
        double detection = 0;
        double swath = 0;
        for (int step = 0; step < STEPS; step++) {
            double share = (step + 0.5) / STEPS;
            // Equal steps of the cosine are rings of equal area.
            survival += survival(packet, footprint.delayBits(1 - share * (1 - Math.cos(edge)))) / STEPS;
            double strip = Math.cos(share * edge);
            detection += strip * detection(packet, share * edge);
            swath += strip;
        }
        return new Chances(packet, rounded(survival), rounded(detection / swath), rounded(detection(packet, 0)));
    }

    /** The numerical means are no finer than this. */
    private static double rounded(double chance) {
        return Math.round(1e4 * chance) / 1e4;
    }

    /** For a ship so far beside the track, as a mean over the time of her first report in view. */
    private double detection(PacketForm packet, double aside) {
        double speed = footprint.radiansPerSecond();
        double halfPassS = Math.acos(Math.cos(footprint.edgeAngle()) / Math.cos(aside)) / speed;
        double firstWithinS = Math.min(intervalS, 2 * halfPassS);
        double detected = 0;
        for (int step = 0; step < STEPS; step++) {
            double missed = 1;
            for (double s = firstWithinS * (step + 0.5) / STEPS - halfPassS; s < halfPassS; s += intervalS) {
                missed *= 1 - survival(packet, footprint.delayBits(Math.cos(aside) * Math.cos(s * speed)));
            }
            detected += (1 - missed) / STEPS;
        }
        return detected * firstWithinS / intervalS;
    }

    /** Another ship harms a packet from the same slot, and from a neighbouring one if their delays differ enough. */
    private double survival(PacketForm packet, double delayBits) {
        double harmful = 0;
        for (int slot = -1; slot <= 1; slot++) {
            double alike = delayBits - slot * PacketForm.SLOT_BITS;
            harmful += heardWithin(alike + packet.neededBits())
                    - heardWithin(alike + PacketForm.RAMP_BITS - packet.sentBits());
        }
        return Math.pow(1 - harmful / (intervalS * Slots.PER_SECOND * channels), ships - 1);
    }

    private double heardWithin(double delayBits) {
        return footprint.areaShareWithin(Math.max(0, Math.min(delayBits, footprint.delayBits())));
    }
}
