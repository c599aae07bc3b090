package org.rhinewatch.core.channel;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A VHF channel under the name that frames use: "10", "2020" for a shore side, "AIS1". */
public record Channel(@JsonValue String name) implements Comparable<Channel> {
    private static final Map<String, Long> PLAN_HZ = plan();
    private static final Map<Long, String> NAMES_BY_HZ =
            PLAN_HZ.entrySet().stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

    public static final long SPACING_HZ = 25_000;
    public static final Channel DSC = new Channel("70");
    public static final Channel AIS1 = new Channel("AIS1");
    public static final Channel AIS2 = new Channel("AIS2");
    public static final Channel ASM1 = new Channel("ASM1");
    public static final Channel ASM2 = new Channel("ASM2");
    /** Message 27 is sent on these, beside their speech (M.1371-5 annex 4). */
    public static final List<Channel> LONG_RANGE = List.of(new Channel("75"), new Channel("76"));

    public Channel {
        if (!PLAN_HZ.containsKey(name)) {
            throw new IllegalArgumentException("'" + name
                    + "' is not a VHF channel (1-28, 60-88, a shore side such as 2020, AIS1, AIS2, ASM1, ASM2)");
        }
    }

    /** Takes the name as people write it: "06", "1020" for the ship side of 20, "ais 1". */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Channel of(String text) {
        if (PLAN_HZ.containsKey(text)) {
            return new Channel(text);
        }
        String name = text.replace(" ", "").toUpperCase(Locale.ROOT).replaceFirst("^(10(?=\\d\\d$))?0*(?=\\d)", "");
        return new Channel(PLAN_HZ.containsKey(name) ? name : text);
    }

    /** The whole plan, by rising frequency. */
    public static List<Channel> all() {
        return PLAN_HZ.keySet().stream().map(Channel::new).sorted().toList();
    }

    /** The channel whose 25 kHz hold that frequency, if the plan has one there. */
    public static Optional<Channel> nearest(double frequencyHz) {
        return Optional.ofNullable(NAMES_BY_HZ.get(Math.round(frequencyHz / SPACING_HZ) * SPACING_HZ))
                .map(Channel::new);
    }

    /** The 57 channels on which ships speak, by rising frequency. */
    public static List<Channel> shipSide() {
        return all().stream()
                .filter(channel -> !channel.isTdma() && !channel.isShoreSide())
                .toList();
    }

    public long frequencyHz() {
        return requireNonNull(PLAN_HZ.get(name));
    }

    /** AIS and ASM, which are divided into slots and carry no speech. */
    public boolean isTdma() {
        return name.startsWith("A");
    }

    public boolean isAsm() {
        return equals(ASM1) || equals(ASM2);
    }

    /** The frequency on which only the shore transmits. */
    public boolean isShoreSide() {
        return !isTdma() && name.length() == 4;
    }

    @Override
    public int compareTo(Channel other) {
        return Long.compare(frequencyHz(), other.frequencyHz());
    }

    @Override
    public String toString() {
        return name;
    }

    private static Map<String, Long> plan() {
        Map<String, Long> plan = new HashMap<>(
                Map.of("ASM1", 161_950_000L, "AIS1", 161_975_000L, "ASM2", 162_000_000L, "AIS2", 162_025_000L));
        IntStream.concat(IntStream.rangeClosed(1, 28), IntStream.rangeClosed(60, 88))
                .forEach(number -> {
                    long shipHz =
                            number < 60 ? 156_000_000L + 50_000L * number : 156_025_000L + 50_000L * (number - 60);
                    plan.put(String.valueOf(number), shipHz);
                    if (hasShoreSide(number)) {
                        plan.put(String.valueOf(2000 + number), shipHz + 4_600_000);
                    }
                });
        return Map.copyOf(plan);
    }

    // The shore sides of 27, 28, 87 and 88 became ASM and AIS.
    private static boolean hasShoreSide(int number) {
        return number <= 5
                || number == 7
                || (number >= 18 && number <= 26)
                || (number >= 60 && number <= 66)
                || (number >= 78 && number <= 86);
    }
}
