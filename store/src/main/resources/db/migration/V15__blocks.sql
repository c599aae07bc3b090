-- The large tables are replaced by packed ones. Their rows are converted in the background, so nothing here reads them.
ALTER TABLE frame RENAME TO old_frame;
ALTER TABLE sighting RENAME TO old_sighting;
ALTER TABLE track_point RENAME TO old_track_point;
ALTER TABLE slot_minute RENAME TO old_slot_minute;
ALTER TABLE slot_use RENAME TO old_slot_use;
ALTER TABLE load_step RENAME TO old_load_step;

-- The old tables that still hold rows. One that is converted is emptied, and its row here is deleted.
CREATE TABLE conversion (
    name           text PRIMARY KEY,
    began          timestamptz NOT NULL DEFAULT now(),
    estimated_rows bigint NOT NULL,
    converted_rows bigint NOT NULL DEFAULT 0,
    -- The row converted last. They are taken in the falling order of the primary key.
    last_row       jsonb
);

DO $$
DECLARE
    old text;
BEGIN
    FOREACH old IN ARRAY '{old_frame, old_sighting, old_track_point, old_slot_minute, old_slot_use, old_load_step}'::text[] LOOP
        EXECUTE format($insert$
            INSERT INTO conversion (name, estimated_rows)
            SELECT %1$L, sum(greatest(reltuples, 0)) FROM pg_class
            WHERE oid = %1$L::regclass OR oid IN (SELECT inhrelid FROM pg_inherits WHERE inhparent = %1$L::regclass)
            HAVING EXISTS (SELECT FROM %1$I)$insert$, old);
    END LOOP;
END
$$;

-- All that one site has of one kind (a type of frame, sightings, slots) in the minute, hour or day that begins at "time".
CREATE TABLE block (
    kind text COLLATE "C" NOT NULL,
    site text COLLATE "C" NOT NULL,
    time timestamptz NOT NULL,
    -- Numbers by which the block is sought without unpacking it, chiefly MMSIs.
    keys integer[] NOT NULL,
    data bytea NOT NULL,
    PRIMARY KEY (kind, site, time)
);
CREATE INDEX block_time ON block (kind, time);
-- The data is compressed already.
ALTER TABLE block ALTER keys SET STORAGE EXTERNAL, ALTER data SET STORAGE EXTERNAL;

-- The blocks of AIS frames, which are most of the database. Each UTC day is a partition, so that retention can drop it.
CREATE TABLE ais_block (LIKE block INCLUDING ALL) PARTITION BY RANGE (time);

-- Tells whether the day has a partition, and gives it one if it can. Otherwise its AIS is kept in "block": when evidence has
-- outlived its partition, and when there are so many that a search, which locks them all, could run out of locks.
-- Null means that it cannot be given one while somebody reads.
CREATE FUNCTION add_ais_day(day date) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    name text := 'ais_block_' || to_char(day, 'YYYYMMDD');
    midnight timestamptz := day::timestamp AT TIME ZONE 'UTC';
BEGIN
    IF to_regclass(name) IS NOT NULL THEN
        RETURN true;
    ELSIF (SELECT count(*) FROM pg_inherits WHERE inhparent = 'ais_block'::regclass) >= 200
       OR EXISTS (SELECT FROM block WHERE kind = 'ais' AND time >= midnight AND time < midnight + interval '24 hours') THEN
        RETURN false;
    END IF;
    -- A reader that had planned its search already would find neither the new partition nor the pieces merged into it.
    LOCK ONLY ais_block NOWAIT;
    EXECUTE format('CREATE TABLE %I (LIKE ais_block INCLUDING STORAGE)', name);
    EXECUTE format('ALTER TABLE ais_block ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)', name, midnight, midnight + interval '24 hours');
    RETURN true;
EXCEPTION WHEN lock_not_available THEN
    RETURN NULL;
END
$$;

-- Moves the blocks of those sites and times to "block" first. It gives up rather than keep readers waiting behind a backup.
CREATE FUNCTION drop_ais_day(name text, sites text[], times timestamptz[]) RETURNS void LANGUAGE plpgsql SET lock_timeout = '3s' AS $$
BEGIN
    EXECUTE format('INSERT INTO block SELECT * FROM %I WHERE (site, time) IN (SELECT * FROM unnest($1, $2))', name) USING sites, times;
    EXECUTE format('DROP TABLE %I', name);
EXCEPTION WHEN lock_not_available THEN
    NULL;
END
$$;

-- What has arrived for a block and is not yet merged into it. Rows stay here for about a minute.
CREATE TABLE piece (
    LIKE block INCLUDING STORAGE,
    stored_at timestamptz NOT NULL DEFAULT clock_timestamp()
) WITH (toast_tuple_target = 8160);
CREATE INDEX piece_site ON piece (kind, site, time);
CREATE INDEX piece_time ON piece (kind, time);

-- A vessel's first position in each minute of an hour, in the order of time.
CREATE TABLE track (
    mmsi   text NOT NULL,
    hour   timestamptz NOT NULL,
    -- For each: milliseconds into the hour, and latitude and longitude in AIS's own unit of 1/600,000 degree.
    points integer[][] NOT NULL,
    PRIMARY KEY (mmsi, hour)
) WITH (autovacuum_vacuum_scale_factor = 0.002, autovacuum_vacuum_threshold = 2000);
CREATE INDEX track_hour ON track (hour);

CREATE VIEW track_point AS
SELECT mmsi, hour, hour + points[i][1] * interval '1 millisecond' AS time,
       round(points[i][2] / 600000.0, 7)::float8 AS lat, round(points[i][3] / 600000.0, 7)::float8 AS lon
FROM track, generate_subscripts(points, 1) i;

-- Where AIS put her within 6 minutes of that time.
CREATE FUNCTION position_near(of_mmsi text, at timestamptz) RETURNS jsonb LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
    RETURN (SELECT jsonb_build_object('lat', lat, 'lon', lon) FROM track_point
            WHERE mmsi = of_mmsi AND hour > at - interval '66 minutes' AND hour <= at + interval '6 minutes'
              AND date_trunc('minute', time) BETWEEN at - interval '6 minutes' AND at + interval '6 minutes'
            ORDER BY greatest(time - at, at - time), time LIMIT 1);
END
$$;

CREATE OR REPLACE FUNCTION claims_at(codes text[], heard timestamptz, guessed boolean) RETURNS jsonb LANGUAGE sql STABLE AS $$
    SELECT coalesce(jsonb_agg(jsonb_build_object('code', heard_code, 'claimants', (
        SELECT coalesce(jsonb_agg(jsonb_build_object(
            'holder', holder || jsonb_build_object('name', coalesce(holder ->> 'name', link_at(holder ->> 'mmsi', 'name', heard))),
            'position', CASE WHEN NOT guessed THEN position_near(holder ->> 'mmsi', heard) END)), '[]')
        FROM attribution, jsonb_array_elements(holders) holder
        WHERE code = heard_code AND day = (heard AT TIME ZONE 'UTC')::date AND time_guessed = guessed))), '[]')
    FROM unnest(codes) heard_code WHERE heard_code IS NOT NULL
$$;

-- Room on its page lets a row be replaced without touching the index.
ALTER TABLE vessel_position SET (fillfactor = 50);

-- The slot counts are null on channels without slots.
CREATE TYPE load_minute AS (
    observed_s numeric, busy_s numeric, threshold_db double precision, observations bigint, slots_used integer,
    slots_garbled integer, slots_announced integer, slots_reserved integer, slots_binary integer, feed_stations integer,
    lower_bound boolean, time_guessed boolean
);

CREATE TABLE load_quarter (
    site    text NOT NULL,
    channel text NOT NULL,
    time    timestamptz NOT NULL,
    -- Fifteen of load_minute, as text, which takes less than half the room. One that was not observed is null.
    minutes text[] NOT NULL,
    -- Whether load_sum counts it. A channel's latest quarter hour is left out while it still grows.
    summed  boolean NOT NULL DEFAULT false,
    PRIMARY KEY (site, channel, time)
) WITH (autovacuum_vacuum_scale_factor = 0.002, autovacuum_vacuum_threshold = 2000);
CREATE INDEX load_quarter_time ON load_quarter (time);
CREATE INDEX load_quarter_open ON load_quarter (site, channel, time) WHERE NOT summed;

-- Sums by quarter hour, hour and day.
CREATE TABLE load_sum (LIKE old_load_step, PRIMARY KEY (step_min, site, channel, time));
CREATE INDEX load_sum_time ON load_sum (step_min, time);

-- Load in steps of 1, 15, 60 and 1440 minutes. A step may have several rows, which are to be summed. A search for single minutes
-- must also narrow "quarter", since only that has an index.
CREATE VIEW load_step AS
SELECT time AS quarter, * FROM load_sum
UNION ALL
SELECT time, 1, site, channel, minute, minute, minute, observed_s, busy_s, threshold_db, observations, slots_used, slots_garbled,
       slots_announced, slots_reserved, slots_binary, feed_stations, lower_bound, time_guessed
FROM load_quarter, unnest(minutes::load_minute[]) WITH ORDINALITY,
     LATERAL (SELECT time + (ordinality - 1) * interval '1 minute' AS minute) placed
WHERE observations IS NOT NULL
UNION ALL
SELECT time, step_min, site, channel, date_bin(step_min * interval '1 minute', time, 'epoch'), minute, minute, observed_s, busy_s,
       threshold_db, observations, slots_used, slots_garbled, slots_announced, slots_reserved, slots_binary, feed_stations,
       lower_bound, time_guessed
FROM load_quarter, (VALUES (15), (60), (1440)) steps (step_min), unnest(minutes::load_minute[]) WITH ORDINALITY,
     LATERAL (SELECT time + (ordinality - 1) * interval '1 minute' AS minute) placed
WHERE observations IS NOT NULL AND NOT summed;
