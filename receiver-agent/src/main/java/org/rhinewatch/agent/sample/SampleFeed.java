package org.rhinewatch.agent.sample;

import java.util.List;
import java.util.function.BiConsumer;
import org.rhinewatch.agent.clock.SignalClock;
import org.rhinewatch.agent.receiver.Receiver;
import org.rhinewatch.agent.receiver.Receivers;
import org.rhinewatch.agent.sample.Wiring.Tap;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;

/** Converts a stream's bytes and hands each receiver its lanes. */
public final class SampleFeed {
    /** Small enough for the floats to stay in the processor's cache. */
    private static final int BLOCK_SAMPLES = 8192;

    private final Wiring wiring;
    private final SampleConverter converter;
    private final List<Receiver> receivers;
    private final float[] lanes;
    private final float[] mono = new float[BLOCK_SAMPLES];

    public SampleFeed(Wiring wiring, SignalClock clock, BiConsumer<Reception, Body> frames) {
        this.wiring = wiring;
        this.converter = new SampleConverter(wiring.layout());
        this.lanes = new float[BLOCK_SAMPLES * wiring.layout().lanes()];
        this.receivers = wiring.taps().stream()
                .map(tap -> Receivers.open(tap.tuning(), wiring.rateHz(), clock, frames))
                .toList();
    }

    public List<Receiver> receivers() {
        return receivers;
    }

    /** Takes so many whole samples from the start of the array. */
    public void accept(byte[] bytes, int samples) {
        SampleLayout layout = wiring.layout();
        for (int done = 0; done < samples; done += BLOCK_SAMPLES) {
            int count = Math.min(BLOCK_SAMPLES, samples - done);
            converter.convert(bytes, done * layout.bytesPerSample(), lanes, count * layout.lanes());
            for (int i = 0; i < receivers.size(); i++) {
                Tap tap = wiring.taps().get(i);
                if (tap.tuning().isIq() || layout.lanes() == 1) {
                    receivers.get(i).accept(lanes, count * layout.lanes());
                } else {
                    pick(tap.lane(), count);
                    receivers.get(i).accept(mono, count);
                }
            }
        }
    }

    public void standOn(long frequencyHz) {
        for (Receiver receiver : receivers) {
            receiver.standOn(frequencyHz);
        }
    }

    public void lose(long samples) {
        receivers.forEach(receiver -> receiver.lose(samples));
    }

    public void finish() {
        receivers.forEach(Receiver::finish);
    }

    private void pick(int lane, int count) {
        int width = wiring.layout().lanes();
        int first = lane == Tap.ALL_LANES ? 0 : lane;
        int taken = lane == Tap.ALL_LANES ? width : 1;
        for (int i = 0; i < count; i++) {
            float sum = 0;
            for (int k = first; k < first + taken; k++) {
                sum += lanes[i * width + k];
            }
            mono[i] = sum / taken;
        }
    }
}
