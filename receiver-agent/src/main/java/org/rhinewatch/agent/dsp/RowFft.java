package org.rhinewatch.agent.dsp;

import java.util.stream.IntStream;

/**
 * Many Fourier transforms at once, one in each lane of a table's rows, so that every step is a whole vector. A row is
 * {@code width} real parts and then as many imaginary parts.
 */
public final class RowFft {
    private final int size;
    private final int width;
    private final float[][] twiddlesByLevel;

    /** @param size a power of two */
    public RowFft(int size, int width) {
        this.size = size;
        this.width = width;
        this.twiddlesByLevel = IntStream.iterate(size, rows -> rows >= 4, rows -> rows / 4)
                .mapToObj(RowFft::twiddles)
                .toArray(float[][]::new);
    }

    public float[] newTable() {
        return new float[2 * width * size];
    }

    /** Where the row of an input sample starts. */
    public int sampleAt(int sample) {
        return 2 * width * sample;
    }

    /** Where the row of a frequency starts after the transform; a negative one counts from the end. */
    public int binAt(int bin) {
        return sampleAt(rowOf(bin));
    }

    /** The transform leaves its rows in bit-reversed order. */
    public int rowOf(int bin) {
        return Integer.reverse(bin) >>> Integer.numberOfLeadingZeros(size - 1);
    }

    public void transform(float[] table) {
        transform(table, 0, size, 0);
    }

    // Depth first, so that the later passes find their rows in the nearest cache.
    private void transform(float[] table, int at, int rows, int level) {
        if (rows == 2) {
            for (int i = at; i < at + 2 * width; i++) {
                float other = table[i + 2 * width];
                table[i + 2 * width] = table[i] - other;
                table[i] += other;
            }
            return;
        }
        int span = rows / 4;
        Kernels.BEST.butterflies(table, at, span, width, twiddlesByLevel[level]);
        for (int part = 0; span > 1 && part < 4; part++) {
            transform(table, at + sampleAt(part * span), span, level + 1);
        }
    }

    private static float[] twiddles(int rows) {
        float[] twiddles = new float[6 * rows / 4];
        for (int i = 0; i < twiddles.length / 2; i++) {
            int butterfly = i / 3;
            double angle = -2 * Math.PI * butterfly * (i % 3 + 1) / rows;
            twiddles[2 * i] = (float) Math.cos(angle);
            twiddles[2 * i + 1] = (float) Math.sin(angle);
        }
        return twiddles;
    }
}
