package org.rhinewatch.agent.ais;

import org.rhinewatch.core.ais.Bits;

/** What a message must be like before a doubtful reading of it is believed (M.1371-5 annex 8). */
final class Plausibility {
    /** A type, a repeat indicator and an MMSI. */
    static final int FEWEST_BITS = 40;

    private static final int LONGEST_BITS = 1_064;

    /** By message type: the fewest bits, the most, and where a position starts that is in 1/10000 minute. */
    private static final Form[] FORMS = {
        Form.UNKNOWN,
        new Form(168, 168, 61),
        new Form(168, 168, 61),
        new Form(168, 168, 61),
        new Form(168, 168, 79),
        new Form(424, 424, 0),
        new Form(88, 1_008, 0),
        new Form(72, 168, 0),
        new Form(56, 1_008, 0),
        new Form(168, 168, 61),
        new Form(72, 72, 0),
        new Form(168, 168, 79),
        new Form(72, 1_008, 0),
        new Form(72, 168, 0),
        new Form(40, 1_008, 0),
        new Form(88, 160, 0),
        new Form(96, 144, 0),
        new Form(80, 816, 0),
        new Form(168, 168, 57),
        new Form(312, 312, 57),
        new Form(72, 160, 0),
        new Form(272, 360, 164),
        new Form(168, 168, 0),
        new Form(160, 160, 0),
        new Form(160, 168, 0),
        new Form(40, 168, 0),
        new Form(64, LONGEST_BITS, 0),
        new Form(96, 168, 0)
    };

    private static final int DEGREE = 600_000;
    private static final int HIGHEST_MMSI = 999_999_999;

    private Plausibility() {}

    static int mostBits(int type) {
        return formOf(type).mostBits();
    }

    /** Whether a flag after so many bits is the end, and not made by a wrong bit. */
    static boolean mayEnd(int type, int bits) {
        return bits >= FEWEST_BITS && (bits % 8 == 0 || bits >= formOf(type).fewestBits() - 2);
    }

    static boolean holds(Bits message) {
        int type = message.unsigned(0, 6);
        Form form = formOf(type);
        int mmsi = message.unsigned(8, 30);
        return !form.equals(Form.UNKNOWN)
                && message.length() >= form.fewestBits()
                && message.length() <= form.mostBits()
                && mmsi > 0
                && mmsi <= HIGHEST_MMSI
                && (form.positionAt() == 0 || isOnEarth(message, form.positionAt()))
                && (!(type <= 3 || type == 18 || type == 19) || pointsSomewhere(message, form.positionAt() + 55));
    }

    private static boolean isOnEarth(Bits message, int at) {
        int longitude = message.signed(at, 28);
        int latitude = message.signed(at + 28, 27);
        return (Math.abs(longitude) <= 180 * DEGREE && Math.abs(latitude) <= 90 * DEGREE)
                || (longitude == 181 * DEGREE && latitude == 91 * DEGREE);
    }

    /** Course and heading, or their values for "not available". */
    private static boolean pointsSomewhere(Bits message, int at) {
        int heading = message.unsigned(at + 12, 9);
        return message.unsigned(at, 12) <= 3_600 && (heading < 360 || heading == 511);
    }

    private static Form formOf(int type) {
        return type < FORMS.length ? FORMS[type] : Form.UNKNOWN;
    }

    private record Form(int fewestBits, int mostBits, int positionAt) {
        static final Form UNKNOWN = new Form(FEWEST_BITS, LONGEST_BITS, 0);
    }
}
