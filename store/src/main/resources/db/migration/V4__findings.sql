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
    distress     boolean NOT NULL,
    signals      jsonb NOT NULL
);
CREATE INDEX transmission_time ON transmission (time, id);
CREATE INDEX transmission_atis ON transmission USING gin (atis);
-- A DSC caller and the one code in her transmission, from either side.
CREATE INDEX transmission_caller ON transmission (caller) WHERE caller IS NOT NULL AND cardinality(atis) = 1;
CREATE INDEX transmission_trailing_code ON transmission ((atis[1])) WHERE caller IS NOT NULL AND cardinality(atis) = 1;

CREATE TABLE attribution (
    code         text NOT NULL,
    day          date NOT NULL,
    time_guessed boolean NOT NULL,
    holders      jsonb NOT NULL,
    PRIMARY KEY (code, day, time_guessed)
);

-- For each code, its holders on that day, and where AIS put each within 6 minutes of that time.
CREATE FUNCTION claims_at(codes text[], heard timestamptz, guessed boolean) RETURNS jsonb LANGUAGE sql STABLE AS $$
    SELECT coalesce(jsonb_agg(jsonb_build_object('code', heard_code, 'claimants', (
        SELECT coalesce(jsonb_agg(jsonb_build_object(
            'holder', holder || jsonb_build_object('name', coalesce(holder ->> 'name', link_at(holder ->> 'mmsi', 'name', heard))),
            'position', (
                SELECT jsonb_build_object('lat', lat, 'lon', lon) FROM track_point
                WHERE NOT guessed AND mmsi = holder ->> 'mmsi'
                  AND minute BETWEEN heard - interval '6 minutes' AND heard + interval '6 minutes'
                ORDER BY abs(extract(epoch FROM time - heard)), time LIMIT 1))), '[]')
        FROM attribution, jsonb_array_elements(holders) holder
        WHERE code = heard_code AND day = (heard AT TIME ZONE 'UTC')::date AND time_guessed = guessed))), '[]')
    FROM unnest(codes) heard_code WHERE heard_code IS NOT NULL
$$;

CREATE TABLE acs_session (
    -- A pair of stations and a day, whose sessions are replaced together.
    scope   text NOT NULL,
    id      text NOT NULL,
    time    timestamptz NOT NULL,
    session jsonb NOT NULL,
    PRIMARY KEY (scope, id)
);
CREATE INDEX acs_session_time ON acs_session (time, id);

CREATE TABLE finding (
    id               text PRIMARY KEY,
    rule             text NOT NULL,
    kind             text NOT NULL,
    time             timestamptz NOT NULL,
    until            timestamptz NOT NULL,
    count            integer NOT NULL,
    time_guessed     boolean NOT NULL,
    sites            text[] NOT NULL,
    channel          text,
    frequency_hz     bigint,
    mmsi             text,
    atis             text,
    detail           text NOT NULL,
    summary          text NOT NULL,
    clause           text NOT NULL,
    evidence         jsonb NOT NULL,
    incident         jsonb,
    -- Its id and its frames. Findings of one rule that share an anchor are the same event.
    anchors          text[] NOT NULL,
    raised_at        timestamptz NOT NULL DEFAULT now(),
    -- Null while the finding stands.
    withdrawn_reason text,
    merged_into      text
);
CREATE INDEX finding_time ON finding (time, id);
CREATE INDEX finding_rule ON finding (rule, time, id);
CREATE INDEX finding_anchors ON finding USING gin (anchors) WITH (fastupdate = off);

CREATE TABLE finding_history (
    finding_id       text NOT NULL REFERENCES finding ON DELETE CASCADE,
    step             bigint GENERATED ALWAYS AS IDENTITY,
    time             timestamptz NOT NULL DEFAULT now(),
    kind             text NOT NULL,
    sites            text[] NOT NULL,
    atis             text,
    summary          text NOT NULL,
    withdrawn_reason text,
    PRIMARY KEY (finding_id, step)
);

CREATE FUNCTION note_finding() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO finding_history (finding_id, kind, sites, atis, summary, withdrawn_reason)
    VALUES (new.id, new.kind, new.sites, new.atis, new.summary, new.withdrawn_reason);
    RETURN NULL;
END
$$;
CREATE TRIGGER finding_raised AFTER INSERT ON finding FOR EACH ROW EXECUTE FUNCTION note_finding();
-- That a lasting finding merely grows is not noted.
CREATE TRIGGER finding_amended AFTER UPDATE ON finding FOR EACH ROW
    WHEN ((old.kind, old.sites, old.atis, old.detail, old.withdrawn_reason IS NULL)
          IS DISTINCT FROM (new.kind, new.sites, new.atis, new.detail, new.withdrawn_reason IS NULL))
    EXECUTE FUNCTION note_finding();

-- Whom a finding may be about. All of it can be worked out again from the tables above.
CREATE TABLE lead (
    finding_id text PRIMARY KEY REFERENCES finding ON DELETE CASCADE,
    time       timestamptz NOT NULL,
    -- The id of its case.
    subject    text NOT NULL,
    mmsi       text,
    -- For a finding that names nobody: how the sites heard it, and the ships about.
    scenes     json,
    -- The number of pairs of a ship and a site in them, by which the ranking bounds its memory.
    paths      int NOT NULL,
    candidates jsonb NOT NULL DEFAULT '[]'
);
CREATE INDEX lead_mmsi ON lead (mmsi) WHERE mmsi IS NOT NULL;
CREATE INDEX lead_subject ON lead (subject, time);
CREATE INDEX lead_nameless ON lead (time) WHERE scenes IS NOT NULL;

-- What an hour's identified transmissions show of a radio at a site.
CREATE TABLE radio_hour (
    hour          timestamptz NOT NULL,
    site          text NOT NULL,
    mmsi          text NOT NULL,
    transmissions integer NOT NULL,
    offset_hz     real,
    level_dbfs    real,
    -- Over her AIS at that site.
    excess_db     real,
    PRIMARY KEY (hour, site, mmsi)
);
CREATE INDEX radio_hour_mmsi ON radio_hour (mmsi, hour);

-- Minutes whose leads are to be worked out again. It is only added to and emptied, so writers never wait for each other.
CREATE TABLE stale_minute (
    minute   timestamptz NOT NULL,
    noted_at timestamptz NOT NULL DEFAULT clock_timestamp()
);

CREATE FUNCTION review_leads() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    INSERT INTO stale_minute SELECT DISTINCT date_trunc('minute', time) FROM finding WHERE raised_at > now() - interval '7 days';
    RETURN NULL;
END
$$;
CREATE TRIGGER site_declared AFTER INSERT OR UPDATE OF lat, lon, range_km ON site EXECUTE FUNCTION review_leads();
CREATE TRIGGER rules_edited AFTER INSERT OR UPDATE OF book ON rule_book EXECUTE FUNCTION review_leads();
