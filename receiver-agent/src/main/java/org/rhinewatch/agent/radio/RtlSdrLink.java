package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A dongle, through the program {@code rtl_sdr}. The serial number is looked up here on each opening, because that
 * program takes 00000001 for an index, and also accepts another dongle whose serial only begins or ends alike.
 */
record RtlSdrLink(String program, Path folder, String serial, DongleTuning tuning, double gainDb, int ppm)
        implements Link {
    static final String ANY = "any";

    private static final Pattern LISTED = Pattern.compile("\\s*(\\d+): +(.*), SN: ?(.*)");
    /** libusb transfers in multiples of this. */
    private static final int TRANSFER_BYTES = 16_384;

    private static final double BUFFER_S = 0.05;

    record Dongle(int index, String model, String serial) {}

    /** Asked for a dongle that does not exist, the program lists those that do and opens none. */
    static List<Dongle> dongles(String program, Path folder) throws IOException {
        return new ProgramLink(List.of(program, "-d", "rhinewatch-lists-dongles", "-"), folder)
                .ask().stream()
                        .map(LISTED::matcher)
                        .filter(Matcher::matches)
                        .map(line -> new Dongle(
                                Integer.parseInt(line.group(1)),
                                line.group(2),
                                line.group(3).strip()))
                        .toList();
    }

    @Override
    public Connection open() throws IOException {
        long transfers = Math.max(1, Math.round(2 * tuning.rateHz() * BUFFER_S / TRANSFER_BYTES));
        List<Object> words = List.of(
                program,
                "-d",
                find().index,
                "-f",
                tuning.tuning().centerHz(),
                "-s",
                Math.round(tuning.rateHz()),
                "-g",
                gainDb,
                "-p",
                ppm,
                "-b",
                transfers * TRANSFER_BYTES,
                "-");
        return new ProgramLink(words.stream().map(String::valueOf).toList(), folder).open();
    }

    private Dongle find() throws IOException {
        List<Dongle> all = dongles(program, folder);
        List<Dongle> fitting = all.stream()
                .filter(dongle -> serial.equals(ANY) || dongle.serial.equals(serial))
                .toList();
        if (all.isEmpty()) {
            throw new IOException("no RTL-SDR is plugged in");
        }
        if (fitting.size() != 1) {
            List<String> serials = all.stream().map(Dongle::serial).toList();
            String trouble = fitting.isEmpty() ? "no RTL-SDR has" : "more than one RTL-SDR fits";
            throw new IOException(trouble + " the serial number '" + serial + "'; plugged in are " + serials);
        }
        return fitting.get(0);
    }
}
