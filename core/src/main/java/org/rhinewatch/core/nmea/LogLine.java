package org.rhinewatch.core.nmea;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line taken apart: its sentence, and what a tag block or a logger put before and after it.
 *
 * @param sentence null for a tag block on a line of its own
 * @param group the tag blocks' id for lines that belong together
 * @param rest a further sentence, where a line end was lost
 */
record LogLine(
        @Nullable Sentence sentence,
        Origin origin,
        @Nullable String group,
        Arrival arrival,
        String rest) {
    private static final Pattern SENTENCE = Pattern.compile("[!$][^!$*\\\\]+\\*\\p{XDigit}{2}");
    private static final Pattern TAG_BLOCK = Pattern.compile("\\\\([^\\\\*]*)\\*(\\p{XDigit}{1,2})\\\\");
    private static final Pattern GROUP = Pattern.compile("(?:g:\\d+-\\d+-|\\d+G\\d+:)(.+)");

    /** The US Coast Guard names a receiver with r and a base station with b. */
    private static final Pattern SUFFIX_STATION = Pattern.compile(",([rb][\\w-]+)");

    static LogLine parse(String line) {
        Matcher found = SENTENCE.matcher(line);
        if (!found.find()) {
            if (!TAG_BLOCK.matcher(line).matches()) {
                throw new IllegalArgumentException("not an NMEA sentence with a checksum");
            }
            return of(line, null, "", "");
        }
        String before = line.substring(0, found.start());
        Sentence sentence = Sentence.parse(found.group());
        String after = line.substring(found.end());
        return found.find() ? of(before, sentence, "", after) : of(before, sentence, after, "");
    }

    private static LogLine of(String before, @Nullable Sentence sentence, String after, String rest) {
        Stamp stamp = null;
        String group = null;
        Matcher suffix = SUFFIX_STATION.matcher(after);
        String station = suffix.find() ? suffix.group(1) : null;
        Matcher blocks = TAG_BLOCK.matcher(before);
        while (blocks.find()) {
            // A damaged block loses its time; the sentence has a checksum of its own.
            if (Sentence.checksum(blocks.group(1)) != Integer.parseInt(blocks.group(2), 16)) {
                continue;
            }
            for (String tag : blocks.group(1).split(",")) {
                Matcher grouping = GROUP.matcher(tag);
                if (grouping.matches()) {
                    group = grouping.group(1);
                } else if (tag.startsWith("c:")) {
                    stamp = Stamp.find(tag);
                } else if (tag.startsWith("s:")) {
                    station = tag.substring(2);
                }
            }
        }
        if (stamp == null) {
            stamp = Stamp.find(before.replaceFirst("[\\\\!$].*", "") + " " + after);
        }
        return new LogLine(sentence, new Origin(stamp, station), group, Arrival.ofSuffix(after), rest);
    }
}
