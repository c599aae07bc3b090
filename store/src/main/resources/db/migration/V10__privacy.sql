-- Only the kinds whose default was changed.
CREATE TABLE retention (
    kind text PRIMARY KEY,
    days integer NOT NULL
);

-- When a frame of each UTC day last arrived. Retention counts from then, so that an old log is not deleted at once.
CREATE TABLE stored_day (
    day       date PRIMARY KEY,
    stored_at timestamptz NOT NULL
);

-- Kept for as long as the stream tasks may send her results again.
CREATE TABLE erasure (
    mmsi  text PRIMARY KEY,
    codes text[] NOT NULL,
    time  timestamptz NOT NULL
);
