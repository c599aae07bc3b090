CREATE TABLE ship_detail (
    mmsi    text NOT NULL,
    inland  boolean NOT NULL,
    hour    timestamptz NOT NULL,
    details jsonb NOT NULL,
    PRIMARY KEY (mmsi, inland)
);

CREATE TABLE fleet_member (
    fleet text NOT NULL,
    mmsi  text NOT NULL,
    PRIMARY KEY (fleet, mmsi)
);

CREATE TABLE chart_layer (
    name       text PRIMARY KEY,
    url        text NOT NULL,
    -- Null for tiles by zoom, x and y.
    wms_layers text,
    credit     text NOT NULL
);

-- Transmissions by hour and by day. Each site counts what it heard.
CREATE TABLE traffic_step (
    step_min      integer NOT NULL,
    site          text NOT NULL,
    time          timestamptz NOT NULL,
    channel       text NOT NULL,
    transmissions integer NOT NULL,
    seconds       double precision NOT NULL,
    up_to_2_s     integer NOT NULL,
    up_to_10_s    integer NOT NULL,
    up_to_60_s    integer NOT NULL,
    speech        integer NOT NULL,
    with_atis     integer NOT NULL,
    without_atis  integer NOT NULL,
    PRIMARY KEY (step_min, time, site, channel)
);

CREATE INDEX frame_heartbeat ON frame (site, time) WHERE type = 'heartbeat';
CREATE INDEX track_point_minute ON track_point (minute);
