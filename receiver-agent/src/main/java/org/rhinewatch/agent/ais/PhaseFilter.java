package org.rhinewatch.agent.ais;

/**
 * A Kalman filter on a burst's phase. Each bit moves it by what is left of the carrier, and by its level times the
 * error of the modulation index, so both are estimated with it.
 */
final class PhaseFilter {
    double phase;

    /** In radians a bit. */
    double turn;

    /** How much further than a quarter turn a level of 1 goes, in radians. */
    double excess;

    double phaseVariance;

    private double turnVariance;
    private double excessVariance;
    private double phaseTurn;
    private double phaseExcess;
    private double turnExcess;

    /** Keeps the estimates, and trusts them only so far. */
    void doubt(double phaseError, double turnError, double excessError) {
        phaseVariance = phaseError * phaseError;
        turnVariance = turnError * turnError;
        excessVariance = excessError * excessError;
        phaseTurn = 0;
        phaseExcess = 0;
        turnExcess = 0;
    }

    /** @param direction 1 to step over a bit, -1 to step back over it */
    void step(int direction, int level, Wander wander) {
        int side = direction * level;
        phase += direction * turn + side * excess;
        double withTurn = phaseTurn + direction * turnVariance + side * turnExcess;
        double withExcess = phaseExcess + direction * turnExcess + side * excessVariance;
        phaseVariance += direction * (phaseTurn + withTurn) + side * (phaseExcess + withExcess) + wander.phase();
        phaseTurn = withTurn;
        phaseExcess = withExcess;
        turnVariance += wander.turn();
    }

    void correct(double error, double errorVariance) {
        double weight = 1 / (phaseVariance + errorVariance);
        double phaseGain = phaseVariance * weight;
        double turnGain = phaseTurn * weight;
        double excessGain = phaseExcess * weight;
        phase += phaseGain * error;
        turn += turnGain * error;
        excess += excessGain * error;
        turnVariance -= turnGain * phaseTurn;
        turnExcess -= turnGain * phaseExcess;
        excessVariance -= excessGain * phaseExcess;
        phaseTurn *= 1 - phaseGain;
        phaseExcess *= 1 - phaseGain;
        phaseVariance *= 1 - phaseGain;
    }

    /** The variances that each bit adds. */
    record Wander(double phase, double turn) {
        static final Wander STEADY = new Wander(1e-4, 1e-7);

        /** A synthesiser that is still settling, a deep fade, or a discriminator's audio. */
        static final Wander RESTLESS = new Wander(3e-3, 2e-5);
    }
}
