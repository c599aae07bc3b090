package org.rhinewatch.agent.radio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.settings.Key;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;

/** What is plugged into this machine, under the names that a site file needs. */
public final class Devices {
    private static final Pattern SOUND_CARD = Pattern.compile("card \\d+: (\\S+) \\[(.*?)], device (\\d+):.*");

    private Devices() {}

    private interface Lister {
        List<String> list() throws IOException;
    }

    /** One line for each kind of device. The receivers may name the programs to ask. */
    public static List<String> describe(List<Settings> receivers) {
        Path folder = receivers.isEmpty() ? Path.of("") : receivers.get(0).folder();
        String rtlSdr = programOf(receivers, Keys.RTL_SDR).orElse(Radios.RTL_SDR_PROGRAM);
        String arecord = programOf(receivers, Keys.SOUND_CARD).orElse(Radios.SOUND_PROGRAM);
        return List.of(
                line("RTL-SDR dongles", () -> dongles(rtlSdr, folder)),
                line("Sound cards", () -> soundCards(arecord, folder)),
                line("Serial ports", SerialLink::ports));
    }

    private static List<String> dongles(String program, Path folder) throws IOException {
        return RtlSdrLink.dongles(program, folder).stream()
                .map(dongle -> dongle.serial() + " (" + dongle.model() + ")")
                .toList();
    }

    private static List<String> soundCards(String program, Path folder) throws IOException {
        return new ProgramLink(List.of(program, "--list-devices"), folder)
                .ask().stream()
                        .map(SOUND_CARD::matcher)
                        .filter(Matcher::matches)
                        .map(card ->
                                "plughw:CARD=" + card.group(1) + ",DEV=" + card.group(3) + " (" + card.group(2) + ")")
                        .toList();
    }

    private static Optional<String> programOf(List<Settings> receivers, Key<?> kind) {
        return receivers.stream()
                .filter(settings -> settings.has(kind))
                .flatMap(settings -> settings.get(Keys.PROGRAM).stream())
                .findFirst();
    }

    private static String line(String kind, Lister lister) {
        try {
            List<String> found = lister.list();
            return kind + ": " + (found.isEmpty() ? "none" : String.join("; ", found)) + ".";
        } catch (IOException e) {
            return kind + ": not known, because " + Problem.reason(e) + ".";
        }
    }
}
