package org.rhinewatch.agent.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.rhinewatch.agent.settings.Keys.FILE;
import static org.rhinewatch.agent.settings.Keys.FORMAT;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rhinewatch.agent.input.Input;
import org.rhinewatch.agent.notice.Problem;
import org.rhinewatch.agent.sample.SampleLayout;
import org.rhinewatch.agent.sample.Wiring;
import org.rhinewatch.agent.settings.Format;
import org.rhinewatch.agent.settings.Keys;
import org.rhinewatch.agent.settings.Settings;
import org.rhinewatch.agent.settings.TextEncoding;

/** Works out what a file holds, and checks its header against the settings. */
public final class Recordings {
    private static final Pattern NMEA = Pattern.compile("[!$]..(VD[MO]|ASM|DSC|RMC|GGA),|\\$PGHP,");
    private static final Pattern COMPRESSED = Pattern.compile("ID3|OggS|fLaC|\u001f\u008b\b|PK\u0003\u0004");
    private static final int LONGEST_LOOK = 1 << 16;

    private Recordings() {}

    public static Input open(Settings settings, InputStream standardInput) {
        settings.allowOnly(Keys.OF_RECORDINGS);
        String file = settings.get(FILE).orElseThrow();
        try {
            ByteSource source = file.equals("-")
                    ? new ByteSource.Pipe("Standard input", "-", standardInput)
                    : ByteSource.of(settings.resolve(file));
            return open(source, settings);
        } catch (IOException e) {
            throw settings.locate(Problem.reading(file, e));
        } catch (Problem e) {
            throw settings.locate(e);
        }
    }

    private static Input open(ByteSource source, Settings settings) throws IOException {
        if (source.head(1).length == 0) {
            throw Problem.failure(source.label() + " is empty.");
        }
        Format format = settings.has(FORMAT) ? settings.get(FORMAT).orElseThrow() : guess(source, settings);
        if (format == Format.NMEA) {
            return new NmeaLog(source, settings);
        }
        return new SampleRecording(source, takesOf(source, format, settings), settings);
    }

    private static List<Take> takesOf(ByteSource source, Format format, Settings settings) throws IOException {
        if (format == Format.WAV) {
            return List.of(WavFile.read(source));
        }
        if (format == Format.SIGMF) {
            if (!(source instanceof ByteSource.File file)) {
                throw settings.mistake("SigMF is a pair of files and cannot come through a pipe.");
            }
            return SigmfFile.read(file.path());
        }
        SampleLayout layout = SampleLayout.ofRaw(format, Wiring.isStereo(settings) || settings.has(Keys.CENTER));
        return List.of(
                new Take(source, 0, Take.TO_THE_END, layout, format.isRawIq(), RecorderNames.factsOf(source.name())));
    }

    private static Format guess(ByteSource source, Settings settings) throws IOException {
        String magic = new String(source.head(4), ISO_8859_1);
        String ending = source.name().replaceFirst("^.*\\.|.*", "").toLowerCase(Locale.ROOT);
        if (ending.startsWith("sigmf")) {
            return Format.SIGMF;
        }
        if (WavFile.begins(magic)) {
            return Format.WAV;
        }
        if (ending.equals("cfile") || RecorderNames.isGqrxIq(source.name())) {
            return Format.CF32;
        }
        Optional<Format> named = Format.named(ending);
        if (named.isPresent()) {
            return named.get();
        }
        if (COMPRESSED.matcher(magic).lookingAt()) {
            throw Problem.failure(source.label() + " is compressed; unpack it, or convert it to WAV, first.");
        }
        // In small steps, so that a slow feed on a pipe is known by its first line.
        for (int bytes = 16; bytes <= LONGEST_LOOK; bytes *= 2) {
            if (NMEA.matcher(TextEncoding.decode(source.head(bytes))).find()) {
                return Format.NMEA;
            }
        }
        throw settings.mistake(source.label() + " is neither WAV nor NMEA; name its " + settings.spell(FORMAT) + ".");
    }
}
