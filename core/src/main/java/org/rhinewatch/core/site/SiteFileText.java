package org.rhinewatch.core.site;

import org.rhinewatch.core.topic.SiteKey;

/** The site file as the server issues it; the user appends the receivers. */
public final class SiteFileText {
    private SiteFileText() {}

    public static String of(SiteKey key, Entrance entrance) {
        String way =
                entrance.kafka() == null ? "url: \"" + entrance.url() + "\"" : "kafka: \"" + entrance.kafka() + "\"";
        String certificate = entrance.certificate() == null
                ? ""
                : "certificate: |\n" + entrance.certificate().indent(2);
        String otherWay = entrance.kafka() == null
                ? ""
                : "\n# Where a firewall blocks that port, use the web server instead:\n# url: \"" + entrance.url()
                        + "\"\n";
        return """
                # Rhinewatch site file. It holds this site's credentials: keep it private.
                site: "%s"
                %s
                key_id: "%s"
                key: "%s"
                %s
                # Add the receivers below, then run: rhinewatch agent THIS-FILE
                # Their keys are the options of 'rhinewatch decode'. For example:
                #
                # receivers:
                #   - {file: morning.cs16, format: cs16, rate: 192000, center: 156500000, start: "2026-05-01T08:00:00Z"}
                #   - {file: channel-10.wav, channel: 10, start: "2026-05-01T08:00:00Z"}
                #   - {file: ais.nmea}
                """.formatted(key.site(), way, key.id(), key.secret(), certificate + otherWay);
    }
}
