package org.rhinewatch.agent.transmission;

import java.time.Instant;
import org.rhinewatch.core.channel.Channel;
import org.rhinewatch.core.frame.Body;
import org.rhinewatch.core.frame.Reception;

/** Where a receiver's frames go, and what gives them their time. */
public interface Outlet {
    Instant timeAt(double seconds);

    Reception reception(Instant time, Channel channel);

    /** On MF and HF, which have no channels. */
    Reception reception(Instant time, long frequencyHz);

    void emit(Reception reception, Body body);
}
