package org.rhinewatch.ingest.register;

import java.util.Locale;

/** How a file means 03/04/2020. */
enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
