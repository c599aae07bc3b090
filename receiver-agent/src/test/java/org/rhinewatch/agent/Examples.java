package org.rhinewatch.agent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.agent.settings.SiteFile;
import org.rhinewatch.core.ais.MessageBuilder;
import org.rhinewatch.core.ais.PositionReport;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Atis;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.identity.Mmsi;
import org.rhinewatch.core.nmea.AisSentences;
import org.rhinewatch.core.site.Entrance;
import org.rhinewatch.core.site.SiteFileText;
import org.rhinewatch.core.site.SiteId;
import org.rhinewatch.core.topic.SigningSecret;
import org.rhinewatch.core.topic.SiteKey;
import org.rhinewatch.testing.SharedData;

/** Small inputs with known content. */
public final class Examples {
    public static final SigningSecret SECRET = new SigningSecret("only for tests");
    public static final SiteKey KEY = SECRET.keyOf(new SiteId("kaub"), "k1");

    public static final int AUDIO_RATE_HZ = 44_100;
    public static final String AUDIO_CODE = "9227229223";
    public static final String IQ_CODE = "9244043864";

    private Examples() {}

    /** Two seconds of 16-bit audio: speech, then {@link #AUDIO_CODE}. */
    public static byte[] audio() throws IOException {
        byte[] wav = Files.readAllBytes(SharedData.file("generated/atis-after-speech.wav"));
        return Arrays.copyOfRange(wav, 44, 44 + 2 * 2 * AUDIO_RATE_HZ);
    }

    /** 2.5 s of cu8 at 192 kS/s around 156.5 MHz: speech on channel 10 from 0.6 s, then {@link #IQ_CODE}. */
    public static byte[] iq() throws IOException {
        return Arrays.copyOf(Files.readAllBytes(SharedData.file("generated/channels-10-and-70.cu8")), 5 * 192_000);
    }

    /** A position report of that ship. */
    public static String sentence(int mmsi) {
        MessageBuilder report = new MessageBuilder(1, PositionReport.LAYOUT, Mmsi.of(mmsi));
        return AisSentences.write(report.build(), Channel.AIS1, 0).get(0);
    }

    public static String siteFileText(String kafka, String... receivers) {
        return SiteFileText.of(KEY, new Entrance(kafka, "http://127.0.0.1:8080/", null)) + "receivers:\n  - "
                + String.join("\n  - ", receivers) + "\n";
    }

    public static SiteFile site(Path folder, String... receivers) {
        return SiteFile.parse(siteFileText("127.0.0.1:9092", receivers), folder.resolve("site.yaml"));
    }

    public static <T extends Body> Stream<T> bodies(List<Frame> frames, Class<T> type) {
        return frames.stream().map(Frame::body).filter(type::isInstance).map(type::cast);
    }

    public static List<String> codesIn(List<Frame> frames) {
        return bodies(frames, Atis.class).map(atis -> atis.code().digits()).toList();
    }
}
