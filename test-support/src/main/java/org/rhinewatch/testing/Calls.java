package org.rhinewatch.testing;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** DSC frames, symbol by symbol from the tables of ITU-R M.493 and M.2531. */
public final class Calls {
    /** 51°51'N 5°52'E. */
    public static final List<Integer> NIJMEGEN = List.of(5, 15, 10, 5, 52);

    public static final List<Integer> NOWHERE = List.of(99, 99, 99, 99, 99);
    public static final List<Integer> NO_FREQUENCY = Collections.nCopies(6, 126);
    public static final int J3E = 109;
    public static final int UNABLE = 104;
    private static final List<Integer> NOON = List.of(12, 0);
    private static final int SINKING = 105;

    private final List<Integer> symbols;

    private Calls(Object... parts) {
        symbols = Stream.of(parts).flatMap(Calls::symbolsOf).toList();
    }

    public static Calls alert(String ship, List<Integer> position) {
        return new Calls(112, ship, SINKING, position, NOON, 100, 127);
    }

    /** From the casualty herself, it is a cancel. */
    public static Calls acknowledgement(String from, String casualty) {
        return new Calls(116, 112, from, 110, casualty, SINKING, NOWHERE, NOON, 100, 127);
    }

    public static Calls relay(String from, String casualty, List<Integer> position) {
        return new Calls(116, 112, from, 112, casualty, SINKING, position, NOON, 100, 127);
    }

    public static Calls individual(String from, String to, int category, int telecommand) {
        return new Calls(120, to, category, from, telecommand, 126, NO_FREQUENCY, 117);
    }

    public static Calls acs(String from, String to, int left, List<Integer> proposal) {
        return new Calls(120, to, 106, from, J3E, 120 + left, proposal, 117);
    }

    public static Calls acsAnswer(String from, String to, int mode, int reason, List<Integer> proposal) {
        return new Calls(120, to, 106, from, mode, reason, proposal, 122);
    }

    public static List<Integer> simplex(double khz) {
        int units = (int) Math.round(10 * khz);
        return List.of(units / 10_000, units / 100 % 100, units % 100, units / 10_000, units / 100 % 100, units % 100);
    }

    public FrameText onVhf(String site, double startS) {
        return FrameText.dsc(site, "70", startS).with("symbols", symbols);
    }

    public FrameText on(double khz, String site, double startS) {
        return onVhf(site, startS).without("channel").with("frequency_hz", Math.round(1000 * khz));
    }

    private static Stream<Integer> symbolsOf(Object part) {
        if (part instanceof String mmsi) {
            return IntStream.range(0, 5).mapToObj(pair -> Integer.parseInt(mmsi + "0", 2 * pair, 2 * pair + 2, 10));
        }
        return part instanceof List<?> list ? list.stream().map(Integer.class::cast) : Stream.of((Integer) part);
    }
}
