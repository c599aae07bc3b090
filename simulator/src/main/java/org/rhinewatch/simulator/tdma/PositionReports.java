package org.rhinewatch.simulator.tdma;

import static org.rhinewatch.core.channel.Slots.PER_MINUTE;

import org.jspecify.annotations.Nullable;
import org.rhinewatch.core.ais.CommunicationState;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.channel.Slots;
import org.rhinewatch.core.frame.Body;

/**
 * A Class A ship's position reports (M.1371-5 annex 2, § 3.3.5): a first frame by ITDMA, then SOTDMA. Her speed when
 * she enters the link sets the interval.
 */
public final class PositionReports {
    private static final int SHORTEST_TIMEOUT = 3;
    private static final int LONGEST_TIMEOUT = 7;

    private final Transponder station;

    /** The nominal increment, in slots. */
    private final int interval;

    private final long entered;

    private PositionReports(Transponder station) {
        this.station = station;
        this.interval = (int) (Slots.PER_SECOND * intervalS(Messages.speedKn(station)));
        this.entered = station.now() + reach() + 1 + station.random().nextInt(Math.min(interval, PER_MINUTE));
    }

    public static void start(Transponder station) {
        station.at(station.ready(), () -> {
            PositionReports reports = new PositionReports(station);
            reports.announce(Channel.AIS1, reports.entered);
            reports.announce(Channel.AIS2, reports.entered + reports.interval);
        });
    }

    /** M.1371-5 annex 1, Table 1, for a steady course. */
    static int intervalS(double speedKn) {
        if (speedKn == 0) {
            return 180;
        }
        return speedKn > 23 ? 2 : speedKn > 14 ? 6 : 10;
    }

    /** Half the selection interval. */
    private int reach() {
        return interval > PER_MINUTE ? Candidates.SELECTION_INTERVAL / 2 : interval / 10;
    }

    /** A ship that finds no slot leaves that report out, and tries again for the next frame. */
    private long choose(Channel channel, long nominal) {
        long slot = new Candidates(station, channel, 1).pick(nominal - reach(), nominal + reach() + 1);
        if (slot == 0) {
            station.at(nominal, () -> move(channel, nominal + Math.max(PER_MINUTE, 2 * interval)));
        }
        return slot;
    }

    private long announce(Channel channel, long nominal) {
        long slot = choose(channel, nominal);
        if (slot != 0) {
            station.book(channel, slot, 1, Access.ITDMA, () -> incremental(channel, nominal));
        } else if (interval < PER_MINUTE) {
            announceNext(channel, nominal);
        }
        return slot;
    }

    private long announceNext(Channel channel, long nominal) {
        long next = nominal + 2L * interval;
        return interval > PER_MINUTE || next < entered + PER_MINUTE ? announce(channel, next) : 0;
    }

    /** Reports that are more than a frame apart never leave ITDMA. */
    private @Nullable Body incremental(Channel channel, long nominal) {
        boolean keep = interval < PER_MINUTE;
        if (keep) {
            hold(channel, nominal + PER_MINUTE, station.now() + PER_MINUTE, newTimeout());
        }
        return report(channel, Messages.itdma(station, announceNext(channel, nominal), 1, keep));
    }

    private long move(Channel channel, long nominal) {
        if (interval > PER_MINUTE) {
            return announce(channel, nominal);
        }
        long slot = choose(channel, nominal);
        if (slot != 0) {
            hold(channel, nominal, slot, newTimeout());
        }
        return slot;
    }

    private void hold(Channel channel, long nominal, long slot, int timeout) {
        station.book(channel, slot, 1, Access.SOTDMA, () -> {
            long next = slot + PER_MINUTE;
            if (timeout == 0 || station.isReserved(channel)) {
                return report(channel, Messages.sotdma(station, 0, move(channel, nominal + PER_MINUTE)));
            }
            hold(channel, nominal + PER_MINUTE, next, timeout - 1);
            return report(channel, Messages.sotdma(station, timeout, next));
        });
    }

    /** A base station may have reserved the slot since she chose it. */
    private @Nullable Body report(Channel channel, CommunicationState state) {
        return station.isReserved(channel) ? null : Messages.on(channel, Messages.position(station, state));
    }

    private int newTimeout() {
        return station.random().nextInt(SHORTEST_TIMEOUT, LONGEST_TIMEOUT + 1);
    }
}
