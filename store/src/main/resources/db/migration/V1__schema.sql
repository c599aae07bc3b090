-- What people edit. A row with published = false has yet to be copied to Kafka.

CREATE TABLE site (
    id        text PRIMARY KEY,
    name      text NOT NULL,
    lat       double precision NOT NULL,
    lon       double precision NOT NULL,
    zone      text NOT NULL,
    range_km  double precision NOT NULL,
    simulated boolean NOT NULL,
    published boolean NOT NULL
);

CREATE TABLE register_entry (
    id          text PRIMARY KEY,
    name        text,
    callsign    text,
    mmsi        text,
    atis        text,
    eni         text,
    owner       text,
    address     text,
    valid_from  date,
    valid_to    date,
    -- Every identifier and derived code as a search key, each between spaces.
    search_keys text NOT NULL,
    published   boolean NOT NULL
);
CREATE INDEX register_entry_mmsi ON register_entry (mmsi);
CREATE INDEX register_entry_callsign ON register_entry (callsign);
CREATE INDEX register_entry_unpublished ON register_entry (id) WHERE NOT published;

CREATE TABLE account (
    name          text PRIMARY KEY,
    password_hash text NOT NULL
);

CREATE TABLE api_token (
    hash text PRIMARY KEY,
    name text NOT NULL
);

CREATE TABLE signing_secret (
    singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
    secret    text NOT NULL
);

-- What sites sent.

CREATE TABLE frame (
    time timestamptz NOT NULL,
    site text COLLATE "C" NOT NULL,
    id   text COLLATE "C" NOT NULL,
    type text NOT NULL,
    -- Text rather than jsonb: as evidence, a frame stays as it was signed.
    json text NOT NULL,
    PRIMARY KEY (time, site, id)
);
-- AIS frames are the bulk, and the primary key finds them soon enough.
CREATE INDEX frame_type ON frame (type, time) WHERE type <> 'ais';

CREATE TABLE rejection (
    id      text PRIMARY KEY,
    time    timestamptz NOT NULL,
    key     text NOT NULL,
    reason  text NOT NULL,
    content text NOT NULL
);
CREATE INDEX rejection_time ON rejection (time, id);

-- What the stream tasks concluded.

CREATE TABLE transmission (
    -- The frame that leads it, as "site/id".
    id           text PRIMARY KEY,
    time         timestamptz NOT NULL,
    "end"        timestamptz NOT NULL,
    time_guessed boolean NOT NULL,
    channel      text NOT NULL,
    sites        text[] NOT NULL,
    content      text NOT NULL,
    atis         text[] NOT NULL,
    calls        text[] NOT NULL,
    caller       text,
    distress     boolean NOT NULL
);
CREATE INDEX transmission_time ON transmission (time, id);

CREATE TABLE finding (
    id               text PRIMARY KEY,
    rule             text NOT NULL,
    kind             text NOT NULL,
    time             timestamptz NOT NULL,
    time_guessed     boolean NOT NULL,
    sites            text[] NOT NULL,
    channel          text,
    atis             text,
    detail           text NOT NULL,
    summary          text NOT NULL,
    clause           text NOT NULL,
    evidence         jsonb NOT NULL,
    -- Null while the finding stands.
    withdrawn_reason text,
    merged_into      text
);
CREATE INDEX finding_time ON finding (time, id);

CREATE TABLE attribution (
    code         text NOT NULL,
    day          date NOT NULL,
    time_guessed boolean NOT NULL,
    holders      jsonb NOT NULL,
    PRIMARY KEY (code, day, time_guessed)
);

CREATE TABLE vessel_link (
    mmsi         text NOT NULL,
    kind         text NOT NULL,
    value        text COLLATE "C" NOT NULL,
    basis        text NOT NULL,
    time_guessed boolean NOT NULL,
    search_key   text NOT NULL,
    first        timestamptz NOT NULL,
    last         timestamptz NOT NULL,
    PRIMARY KEY (mmsi, kind, value, basis, time_guessed)
);
CREATE INDEX vessel_link_search_key ON vessel_link (search_key);

CREATE TABLE vessel_site (
    mmsi text NOT NULL,
    site text NOT NULL,
    PRIMARY KEY (mmsi, site)
);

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

-- The name or call sign that a station sent last. A guessed time never outranks a known one.
CREATE FUNCTION latest_link(of_mmsi text, of_kind text) RETURNS text LANGUAGE sql STABLE AS $$
    SELECT value FROM vessel_link WHERE mmsi = of_mmsi AND kind = of_kind
    ORDER BY time_guessed, last DESC, first DESC, value LIMIT 1
$$;

-- For each code, its holders on that day, and where AIS put each within 6 minutes of that time.
CREATE FUNCTION claims_at(codes text[], heard timestamptz, guessed boolean) RETURNS jsonb LANGUAGE sql STABLE AS $$
    SELECT coalesce(jsonb_agg(jsonb_build_object('code', heard_code, 'claimants', (
        SELECT coalesce(jsonb_agg(jsonb_build_object(
            'holder', holder || jsonb_build_object('name', coalesce(holder ->> 'name', latest_link(holder ->> 'mmsi', 'name'))),
            'position', (
                SELECT jsonb_build_object('lat', lat, 'lon', lon) FROM track_point
                WHERE NOT guessed AND mmsi = holder ->> 'mmsi'
                  AND minute BETWEEN heard - interval '6 minutes' AND heard + interval '6 minutes'
                ORDER BY abs(extract(epoch FROM time - heard)), time LIMIT 1))), '[]')
        FROM attribution, jsonb_array_elements(holders) holder
        WHERE code = heard_code AND day = (heard AT TIME ZONE 'UTC')::date AND time_guessed = guessed))), '[]')
    FROM unnest(codes) heard_code WHERE heard_code IS NOT NULL
$$;

CREATE FUNCTION announce_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY rhinewatch_change;
    RETURN NULL;
END
$$;
CREATE TRIGGER site_changed AFTER INSERT OR UPDATE OR DELETE ON site
    FOR EACH ROW EXECUTE FUNCTION announce_change();
