package org.rhinewatch.core.block;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.AisMessage;
import org.rhinewatch.core.ais.Bits;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Ais;
import org.rhinewatch.core.frame.Frame;
import org.rhinewatch.core.frame.Reception;
import org.rhinewatch.core.json.Json;
import org.rhinewatch.core.json.TimeReader;
import org.rhinewatch.core.nmea.AisSentences;

/**
 * Packs frames column by column, and gives them back in the same order and with the same text. AIS is taken apart, and
 * what follows from its payload is left out; any other frame is kept as its text. Whoever carries a block compresses it.
 *
 * <p>Blocks are stored, so this layout and the text that {@link FrameJson#write} makes of AIS change only with a new
 * version byte.
 */
public final class FrameBlock {
    /** The first byte. No JSON text begins with it. */
    private static final int VERSION = 1;

    /** In place of a shape's number. */
    private static final int AS_TEXT = 0;

    private FrameBlock() {}

    public static boolean isBlock(byte[] bytes) {
        return bytes.length > 0 && bytes[0] == VERSION;
    }

    public static byte[] pack(List<ReceivedFrame> frames) {
        ByteWriter block = new ByteWriter();
        columns(frames).forEach(block::raw);
        return block.toArray();
    }

    /** The block in pieces. A compressor does better where it begins its statistics anew with each. */
    public static List<byte[]> columns(List<ReceivedFrame> frames) {
        Map<AisShape, Integer> shapes = new LinkedHashMap<>();
        ByteWriter shapeNumbers = new ByteWriter().unsigned(frames.size());
        ByteWriter texts = new ByteWriter();
        ByteWriter ids = new ByteWriter();
        List<Frame> ais = new ArrayList<>(frames.size());
        List<Bits> payloads = new ArrayList<>(frames.size());
        for (ReceivedFrame received : frames) {
            if (!received.isAis()) {
                shapeNumbers.unsigned(AS_TEXT);
                texts.text(received.text());
                continue;
            }
            Frame frame = received.frame();
            AisShape shape = AisShape.of(received);
            shapeNumbers.unsigned(shapes.computeIfAbsent(shape, any -> shapes.size() + 1));
            ais.add(frame);
            IdColumn.write(ids, frame.id(), shape.idPattern());
            if (shape.sentences() == null) {
                writeTexts(texts, body(frame).nmea());
            } else {
                payloads.add(body(frame).message().bits());
            }
            if (!received.isUsuallySpelt()) {
                writeTexts(texts, received.spelling().literals());
            }
        }
        ByteWriter head = new ByteWriter().oneByte(VERSION).unsigned(shapes.size());
        shapes.keySet().forEach(shape -> shape.write(head));
        return List.of(
                head.raw(shapeNumbers.toArray()).toArray(),
                column(ais, true, frame -> frame.time().getEpochSecond()),
                column(ais, false, frame -> frame.time().get(ChronoField.NANO_OF_SECOND)),
                column(ais, true, frame -> frame.reception().timeUncertaintyMs()),
                column(ais, true, frame -> frame.reception().snrDb()),
                column(ais, true, frame -> frame.reception().levelDbfs()),
                column(ais, true, frame -> frame.reception().offsetHz()),
                column(ais, false, FrameBlock::slotsFromTime),
                column(ais, false, frame -> body(frame).slotCount()),
                column(ais, true, frame -> body(frame).slotOffsetMs()),
                column(ais, true, frame -> body(frame).levelDbm()),
                PayloadColumn.write(payloads),
                new ByteWriter().bytes(texts.toArray()).toArray(),
                ids.toArray());
    }

    /** @throws IllegalArgumentException where the bytes are no block, or an AIS frame in it is not valid */
    public static List<ReceivedFrame> unpack(byte[] block) {
        if (!isBlock(block)) {
            throw new IllegalArgumentException("not a block of frames of version " + VERSION);
        }
        try {
            return read(new ByteReader(block));
        } catch (IndexOutOfBoundsException | NegativeArraySizeException | DateTimeException e) {
            throw new IllegalArgumentException("the block is damaged", e);
        }
    }

    private static List<ReceivedFrame> read(ByteReader in) {
        in.oneByte();
        List<AisShape> known = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            known.add(AisShape.read(in));
        }
        @Nullable AisShape[] shapes = new AisShape[in.count()];
        int count = 0;
        int withPayload = 0;
        for (int i = 0; i < shapes.length; i++) {
            int number = (int) in.unsigned();
            if (number != AS_TEXT) {
                AisShape shape = known.get(number - 1);
                shapes[i] = shape;
                count++;
                withPayload += shape.sentences() == null ? 0 : 1;
            }
        }
        @Nullable Double[] seconds = NumberColumn.read(in, count, true);
        @Nullable Double[] nanos = NumberColumn.read(in, count, false);
        @Nullable Double[] uncertaintyMs = NumberColumn.read(in, count, true);
        @Nullable Double[] snrDb = NumberColumn.read(in, count, true);
        @Nullable Double[] levelDbfs = NumberColumn.read(in, count, true);
        @Nullable Double[] offsetHz = NumberColumn.read(in, count, true);
        @Nullable Double[] slotsFromTime = NumberColumn.read(in, count, false);
        @Nullable Double[] slotCount = NumberColumn.read(in, count, false);
        @Nullable Double[] slotOffsetMs = NumberColumn.read(in, count, true);
        @Nullable Double[] levelDbm = NumberColumn.read(in, count, true);
        Iterator<Bits> payloads = PayloadColumn.read(in, withPayload).iterator();
        ByteReader texts = new ByteReader(in.bytes());

        List<ReceivedFrame> frames = new ArrayList<>(shapes.length);
        int i = 0;
        for (AisShape shape : shapes) {
            if (shape == null) {
                frames.add(new ReceivedFrame(null, texts.text(), null));
                continue;
            }
            Instant time = TimeReader.checked(Instant.ofEpochSecond(whole(seconds[i]), whole(nanos[i])));
            AisSentences nmea = shape.sentences() == null
                    ? AisSentences.of(readTexts(texts))
                    : AisSentences.of(AisMessage.of(payloads.next()), shape.sentences());
            Frame frame = new Frame(
                    IdColumn.read(in, shape.idPattern()),
                    shape.site(),
                    shape.source(),
                    new Reception(
                            time,
                            shape.timeGuessed(),
                            (int) whole(uncertaintyMs[i]),
                            shape.channel(),
                            shape.frequencyHz(),
                            snrDb[i],
                            levelDbfs[i],
                            offsetHz[i],
                            shape.station()),
                    new Ais(
                            nmea,
                            nmea.mmsi(),
                            nmea.message().type(),
                            slotsFromTime[i] == null
                                    ? null
                                    : Slots.number(Slots.indexAt(time) + whole(slotsFromTime[i])),
                            slotCount[i] == null ? null : (int) whole(slotCount[i]),
                            slotOffsetMs[i],
                            levelDbm[i],
                            shape.repaired()));
            frames.add(new ReceivedFrame(
                    frame,
                    null,
                    shape.template().isEmpty() ? Spelling.USUAL : new Spelling(shape.template(), readTexts(texts))));
            i++;
        }
        return frames;
    }

    private static byte[] column(List<Frame> frames, boolean drifting, Function<Frame, @Nullable Number> field) {
        List<@Nullable Number> values = new ArrayList<>(frames.size());
        frames.forEach(frame -> values.add(field.apply(frame)));
        return NumberColumn.write(values, drifting);
    }

    private static @Nullable Long slotsFromTime(Frame frame) {
        Integer slot = body(frame).slot();
        return slot == null ? null : Slots.indexNear(frame.time(), slot) - Slots.indexAt(frame.time());
    }

    private static Ais body(Frame frame) {
        return (Ais) frame.body();
    }

    private static long whole(@Nullable Double value) {
        return Json.required(value, "a number of the block").longValue();
    }

    private static void writeTexts(ByteWriter out, List<String> texts) {
        out.unsigned(texts.size());
        texts.forEach(out::text);
    }

    private static List<String> readTexts(ByteReader in) {
        return Stream.generate(in::text).limit(in.count()).toList();
    }
}
