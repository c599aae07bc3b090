package org.rhinewatch.core.nmea;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.rhinewatch.core.site.SiteId;

/** Writes an AIS frame for chart plotters and traffic systems, with the tag blocks of IEC 61162-450. */
public final class TagBlocks {
    private TagBlocks() {}

    /** @param group 1 to 99, which ties the sentences of one message together */
    public static String lines(SiteId site, Instant time, List<String> sentences, int group) {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < sentences.size(); i++) {
            String tags = (sentences.size() == 1 ? "" : "g:" + (i + 1) + "-" + sentences.size() + "-" + group + ",")
                    + "s:" + site + ",c:" + time.getEpochSecond();
            lines.append(
                    String.format(Locale.ROOT, "\\%s*%02X\\%s\r\n", tags, Sentence.checksum(tags), sentences.get(i)));
        }
        return lines.toString();
    }
}
