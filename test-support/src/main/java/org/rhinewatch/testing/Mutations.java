package org.rhinewatch.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Feeds a parser with damaged copies of sound input. The sound ones are also left where .ci/fuzz starts from. */
public final class Mutations {
    private static final byte[] TELLING = {0, 1, -1, 127, -128, '0', '9', ',', ';', '*', '"', '\\', '\n', '-', '{', '['
    };

    private Mutations() {}

    /** @param parser throws only for a fault of its own */
    public static void check(String name, int tries, Consumer<byte[]> parser, List<byte[]> sound) throws IOException {
        Path seeds = Files.createDirectories(Path.of("target/fuzz", name));
        for (int i = 0; i < sound.size(); i++) {
            Files.write(seeds.resolve("sound-" + i), sound.get(i));
        }
        Random random = new Random(1);
        for (int i = 0; i < tries; i++) {
            byte[] input = sound.get(i % sound.size());
            for (int changes = 1 + random.nextInt(4); changes > 0 && input.length > 0; changes--) {
                input = damage(input, random);
            }
            try {
                parser.accept(input);
            } catch (RuntimeException e) {
                throw new AssertionError(name + " failed on " + HexFormat.of().formatHex(input), e);
            }
        }
    }

    private static byte[] damage(byte[] input, Random random) {
        int at = random.nextInt(input.length);
        byte[] copy = input.clone();
        switch (random.nextInt(6)) {
            case 0 -> {
                return Arrays.copyOf(input, at);
            }
            case 1 -> {
                int from = random.nextInt(input.length);
                return ByteBuffer.allocate(at + input.length - from)
                        .put(input, 0, at)
                        .put(input, from, input.length - from)
                        .array();
            }
            case 2 -> copy[at] = TELLING[random.nextInt(TELLING.length)];
            default -> copy[at] = (byte) (copy[at] ^ (1 << random.nextInt(8)));
        }
        return copy;
    }
}
