-- A row with published = false has yet to be copied to Kafka.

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

-- Rule settings, drawn zones, shore stations and country rules: one row, absent until somebody edits them.
CREATE TABLE rule_book (
    id        text PRIMARY KEY CHECK (id = 'book'),
    book      jsonb NOT NULL,
    published boolean NOT NULL
);

CREATE TABLE signing_secret (
    singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
    secret    text NOT NULL
);

CREATE TABLE frame (
    time timestamptz NOT NULL,
    site text COLLATE "C" NOT NULL,
    id   text COLLATE "C" NOT NULL,
    type text NOT NULL,
    -- The sender of AIS or ASM.
    mmsi integer,
    -- As evidence, a frame stays as it was signed: as text rather than jsonb, or, for AIS, that text deflated.
    json text,
    packed bytea,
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

CREATE FUNCTION announce_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY rhinewatch_change;
    RETURN NULL;
END
$$;

CREATE TRIGGER site_changed AFTER INSERT OR UPDATE OR DELETE ON site
    FOR EACH ROW EXECUTE FUNCTION announce_change();
