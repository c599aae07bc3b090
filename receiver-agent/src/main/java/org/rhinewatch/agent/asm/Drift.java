package org.rhinewatch.agent.asm;

/** A Kalman filter and smoother for a value that drifts from symbol to symbol: a carrier's phase, or a clock's. */
final class Drift {
    private final double valueWander;
    private final double rateWander;
    private final double[] values;
    private final double[] rates;
    /** The covariance after each symbol's measurement. */
    private final double[] valueVariances;

    private final double[] covariances;
    private final double[] rateVariances;
    private int now;

    /** The wanders are the standard deviations by which value and rate change in a symbol. */
    Drift(int symbols, double valueWander, double rateWander) {
        this.valueWander = valueWander * valueWander;
        this.rateWander = rateWander * rateWander;
        values = new double[symbols + 1];
        rates = new double[symbols + 1];
        valueVariances = new double[symbols + 1];
        covariances = new double[symbols + 1];
        rateVariances = new double[symbols + 1];
    }

    Drift startingAt(double value, double valueDeviation, double rate, double rateDeviation) {
        values[0] = value;
        rates[0] = rate;
        valueVariances[0] = valueDeviation * valueDeviation;
        rateVariances[0] = rateDeviation * rateDeviation;
        return this;
    }

    /** As expected, measured or smoothed, whichever has been done. */
    double at(int symbol) {
        return values[symbol];
    }

    /** Takes how far the present symbol's value lay over the expected one, and moves on to the next. */
    void measure(double error, double variance) {
        double total = valueVariances[now] + variance;
        values[now] += error * valueVariances[now] / total;
        rates[now] += error * covariances[now] / total;
        rateVariances[now] -= covariances[now] * covariances[now] / total;
        covariances[now] *= variance / total;
        valueVariances[now] *= variance / total;

        values[now + 1] = values[now] + rates[now];
        rates[now + 1] = rates[now];
        valueVariances[now + 1] = valueVariances[now] + 2 * covariances[now] + rateVariances[now] + valueWander;
        covariances[now + 1] = covariances[now] + rateVariances[now];
        rateVariances[now + 1] = rateVariances[now] + rateWander;
        now++;
    }

    /** Lets each value learn from the later ones (Rauch, Tung and Striebel). */
    void smooth() {
        for (int k = now - 2; k >= 0; k--) {
            double cross = covariances[k] + rateVariances[k];
            double ofValue = valueVariances[k] + covariances[k] + cross + valueWander;
            double ofRate = rateVariances[k] + rateWander;
            double determinant = ofValue * ofRate - cross * cross;
            double valueMiss = values[k + 1] - values[k] - rates[k];
            double rateMiss = rates[k + 1] - rates[k];
            double valuePull = (ofRate * valueMiss - cross * rateMiss) / determinant;
            double ratePull = (ofValue * rateMiss - cross * valueMiss) / determinant;
            values[k] += (valueVariances[k] + covariances[k]) * valuePull + covariances[k] * ratePull;
            rates[k] += cross * valuePull + rateVariances[k] * ratePull;
        }
    }
}
