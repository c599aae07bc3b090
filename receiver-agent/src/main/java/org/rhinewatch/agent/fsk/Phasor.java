package org.rhinewatch.agent.fsk;

/** A complex number. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);

    static Phasor unit(double angle) {
        return new Phasor(Math.cos(angle), Math.sin(angle));
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor conjugate() {
        return new Phasor(re, -im);
    }

    double power() {
        return re * re + im * im;
    }

    double angle() {
        return Math.atan2(im, re);
    }
}
