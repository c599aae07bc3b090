CREATE TABLE vessel_position (
    mmsi         text PRIMARY KEY,
    time         timestamptz NOT NULL,
    time_guessed boolean NOT NULL,
    lat          double precision NOT NULL,
    lon          double precision NOT NULL,
    speed_kn     double precision,
    course_deg   double precision,
    -- The map shows what arrived lately, so that an old log appears on it too.
    stored_at    timestamptz NOT NULL DEFAULT now()
);

-- A vessel's first position in each minute.
CREATE TABLE track_point (
    mmsi   text NOT NULL,
    minute timestamptz NOT NULL,
    time   timestamptz NOT NULL,
    lat    double precision NOT NULL,
    lon    double precision NOT NULL,
    PRIMARY KEY (mmsi, minute)
);

-- A vessel's first position in each minute at each site, with its level there.
CREATE TABLE sighting (
    site     text COLLATE "C" NOT NULL,
    minute   timestamptz NOT NULL,
    mmsi     text COLLATE "C" NOT NULL,
    time     timestamptz NOT NULL,
    lat      double precision NOT NULL,
    lon      double precision NOT NULL,
    level_db real,
    PRIMARY KEY (site, minute, mmsi)
);

-- Minutes, and their sums by quarter hour, hour and day. The slot columns are null on channels without slots.
CREATE TABLE load_step (
    step_min        integer NOT NULL,
    site            text NOT NULL,
    channel         text NOT NULL,
    time            timestamptz NOT NULL,
    first_minute    timestamptz NOT NULL,
    last_minute     timestamptz NOT NULL,
    observed_s      numeric NOT NULL,
    busy_s          numeric NOT NULL,
    threshold_db    double precision,
    observations    bigint NOT NULL,
    slots_used      integer,
    slots_garbled   integer,
    slots_announced integer,
    slots_reserved  integer,
    slots_binary    integer,
    feed_stations   integer,
    lower_bound     boolean NOT NULL,
    time_guessed    boolean NOT NULL,
    PRIMARY KEY (step_min, site, channel, time)
);
CREATE INDEX load_step_time ON load_step (step_min, time);

CREATE TABLE slot_minute (
    site         text COLLATE "C" NOT NULL,
    channel      text COLLATE "C" NOT NULL,
    minute       timestamptz NOT NULL,
    time_guessed boolean NOT NULL,
    observations integer NOT NULL,
    users        json NOT NULL,
    map          json NOT NULL,
    -- Whether slot_use counts its users. A channel's latest minute is left out while it still changes.
    summed       boolean NOT NULL DEFAULT false,
    PRIMARY KEY (site, channel, minute)
);
CREATE INDEX slot_minute_time ON slot_minute (minute);
CREATE INDEX slot_minute_unsummed ON slot_minute (site, channel) WHERE NOT summed;

-- Slot users by hour and by day. An empty MMSI stands for repeaters.
CREATE TABLE slot_use (
    step_min     integer NOT NULL,
    site         text COLLATE "C" NOT NULL,
    channel      text COLLATE "C" NOT NULL,
    time         timestamptz NOT NULL,
    mmsi         text NOT NULL,
    message_type integer NOT NULL,
    bursts       integer NOT NULL,
    slots        integer NOT NULL,
    PRIMARY KEY (step_min, site, channel, time, mmsi, message_type)
);
CREATE INDEX slot_use_long_range ON slot_use (step_min, time) WHERE message_type = 27;
