package org.rhinewatch.agent.settings;

import static org.rhinewatch.agent.settings.Key.list;
import static org.rhinewatch.agent.settings.Key.single;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.rhinewatch.core.channel.Channel;

/** Every key of a receiver. */
public final class Keys {
    public static final Key<String> FILE = single("file", "PATH", text -> text, "A recording or log");
    public static final Key<String> RTL_SDR = single("rtl_sdr", "SERIAL", text -> text, "An RTL-SDR dongle");
    public static final Key<Address> RTL_TCP = single("rtl_tcp", "HOST:PORT", Address::parse, "An rtl_tcp server");
    public static final Key<List<String>> COMMAND = list("command", "WORDS", Values::command, "A program to run");
    public static final Key<String> SOUND_CARD = single("sound_card", "DEVICE", text -> text, "An ALSA device");
    public static final Key<Address> UDP = single("udp", "[HOST:]PORT", Address::parse, "Where datagrams arrive");
    public static final Key<Address> TCP = single("tcp", "HOST:PORT", Address::parse, "A server to connect to");
    public static final Key<Address> TCP_LISTEN =
            single("tcp_listen", "[HOST:]PORT", Address::parse, "Where NMEA senders connect");
    public static final Key<String> SERIAL = single("serial", "DEVICE", text -> text, "A serial port with NMEA");

    public static final Key<Format> FORMAT =
            single("format", "NAME", Format::parse, "One of " + Format.names() + " (default: guessed)");
    public static final Key<Double> RATE = single("rate", "HZ", Values::hertz, "Samples a second");
    public static final Key<Double> CENTER =
            single("center", "HZ", Values::hertz, "The centre frequency; the input is then IQ");
    public static final Key<List<Channel>> CHANNEL = list(
            "channel",
            "NAME",
            Values::channels,
            "The VHF channel of audio. For IQ it may be repeated (default: all in the band)");
    public static final Key<Channel> LEFT = single("left", "NAME", Channel::of, "The channel on stereo's left side");
    public static final Key<Channel> RIGHT = single("right", "NAME", Channel::of, "The channel on its right side");
    public static final Key<List<Long>> FREQUENCY = list(
            "frequency",
            "HZ",
            Values::frequencies,
            "The assigned frequency on MF or HF, or that of a VHF channel. For IQ it may be repeated");
    public static final Key<Instant> START = single(
            "start",
            "ISO-TIME",
            Values::time,
            "The exact time of the first sample, or 'now' (default: the recording's own, or a guess)");
    public static final Key<Boolean> REALTIME =
            single("realtime", "", Values::yesOrNo, "Replay at the pace of the recording");

    public static final Key<String> NAME = single("name", "TEXT", text -> text, "What messages call the receiver");
    public static final Key<Double> GAIN = single("gain", "DB", Values::gain, "A dongle's gain, or 'auto'");
    public static final Key<Integer> PPM =
            single("ppm", "N", text -> Values.whole(text, -500, 500), "A dongle's frequency correction");
    public static final Key<Integer> BAUD =
            single("baud", "N", text -> Values.whole(text, 300, 4_000_000), "A serial port's speed");
    public static final Key<String> PROGRAM = single("program", "PATH", text -> text, "The rtl_sdr or arecord to run");
    public static final Key<Address> RIGCTLD =
            single("rigctld", "HOST:PORT", Address::parse, "What tunes an MF/HF receiver");
    public static final Key<Integer> SETTLE_MS =
            single("settle_ms", "MS", text -> Values.whole(text, 0, 2_000), "How long its audio takes to follow");

    /** A receiver has exactly one of these. */
    public static final List<Key<?>> SOURCES =
            List.of(FILE, RTL_SDR, RTL_TCP, COMMAND, SOUND_CARD, UDP, TCP, TCP_LISTEN, SERIAL);
    /** The keys of a file, which are also the options of {@code decode}. */
    public static final List<Key<?>> OF_RECORDINGS =
            List.of(FORMAT, RATE, CENTER, CHANNEL, LEFT, RIGHT, FREQUENCY, START, REALTIME);

    public static final List<Key<?>> ALL = Stream.of(
                    SOURCES, OF_RECORDINGS, List.<Key<?>>of(NAME, GAIN, PPM, BAUD, PROGRAM, RIGCTLD, SETTLE_MS))
            .flatMap(List::stream)
            .toList();

    private Keys() {}
}
