CREATE TABLE register_entry (
    id         text COLLATE "C" PRIMARY KEY,
    name       text,
    callsign   text,
    mmsi       text,
    atis       text,
    eni        text,
    owner      text,
    address    text,
    valid_from date,
    valid_to   date,
    published  boolean NOT NULL
);
CREATE INDEX register_entry_mmsi ON register_entry (mmsi);
CREATE INDEX register_entry_unpublished ON register_entry (id) WHERE NOT published;

-- Deleted rows of which Kafka has yet to hear, with what makes their id.
CREATE TABLE register_removal (
    id         text COLLATE "C" PRIMARY KEY,
    name       text,
    callsign   text,
    mmsi       text,
    atis       text,
    eni        text,
    valid_from date
);

CREATE TABLE vessel_link (
    -- The MMSI; where that is a default, followed by "/" and her call sign or name.
    station      text COLLATE "C" NOT NULL,
    kind         text NOT NULL,
    value        text COLLATE "C" NOT NULL,
    basis        text NOT NULL,
    time_guessed boolean NOT NULL,
    -- The call sign in the same message as a name, or empty.
    sent_with    text COLLATE "C" NOT NULL,
    first        timestamptz NOT NULL,
    last         timestamptz NOT NULL,
    PRIMARY KEY (station, kind, value, basis, time_guessed, sent_with)
);

CREATE TABLE vessel_site (
    station text COLLATE "C" NOT NULL,
    site    text NOT NULL,
    PRIMARY KEY (station, site)
);

-- Each name and identifier in capitals and digits, with the register row or station that has it.
CREATE TABLE search_key (
    key    text COLLATE "C" NOT NULL,
    source text COLLATE "C" NOT NULL,
    PRIMARY KEY (key, source)
);

DO $$
DECLARE
    home text;
BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    SELECT extnamespace::regnamespace INTO home FROM pg_extension WHERE extname = 'pg_trgm';
    -- Every search reads the whole list of pending keys, so that is kept short.
    EXECUTE format('CREATE INDEX search_key_part ON search_key USING gin (key %s.gin_trgm_ops)
                    WITH (gin_pending_list_limit = 1024)', home);
EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file THEN
    RAISE WARNING 'Without pg_trgm, a search for part of a name reads all names: %', SQLERRM;
END
$$;

-- When AIS shows that an MMSI went to another ship: a new name came with a new call sign, and nothing old was sent again.
CREATE FUNCTION reissues(of_mmsi text) RETURNS SETOF timestamptz LANGUAGE sql STABLE AS $$
    SELECT later.first FROM vessel_link later JOIN vessel_link earlier USING (station, time_guessed)
    WHERE station = of_mmsi COLLATE "C" AND NOT time_guessed AND later.sent_with <> ''
      AND earlier.kind <> 'mmsi' AND earlier.first < later.first
    GROUP BY later.first, later.value, later.sent_with
    HAVING max(earlier.last) < later.first AND bool_or(earlier.sent_with <> '') AND bool_and(earlier.value <> later.value)
$$;

-- The functions below call each other for every row of a list. PL/pgSQL keeps their plans, which SQL functions would not.

-- What was sent with an MMSI at that time, or else nearest to it. A guessed time never outranks a known one.
CREATE FUNCTION nearest_link(of_mmsi text, of_kind text, at timestamptz) RETURNS vessel_link LANGUAGE plpgsql STABLE AS $$
BEGIN
    RETURN (SELECT link FROM vessel_link link WHERE station = of_mmsi COLLATE "C" AND kind = of_kind
            ORDER BY time_guessed, first > at + interval '1 day', greatest(first - at, at - last, interval '0'), last DESC,
                     value, sent_with DESC LIMIT 1);
END
$$;

-- Whether several ships sent that MMSI within an hour of the link's time nearest to "at": two ENIs, or two names without one call sign.
CREATE FUNCTION is_shared(link vessel_link, at timestamptz) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
DECLARE
    sent timestamptz := least(greatest(at, link.first), link.last);
BEGIN
    RETURN EXISTS (
        SELECT FROM vessel_link
        WHERE station = link.station AND kind IN ('name', 'eni') AND time_guessed = link.time_guessed
          AND first <= sent + interval '1 hour' AND last >= sent - interval '1 hour'
        GROUP BY kind HAVING min(value) <> max(value) AND (min(sent_with) <> max(sent_with) OR min(sent_with) = ''));
END
$$;

-- The name, call sign or ENI of the ship that had this MMSI at that time. Null where it may be another ship's.
CREATE FUNCTION link_at(of_mmsi text, of_kind text, at timestamptz) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
    link vessel_link := nearest_link(of_mmsi, of_kind, at);
    her_name vessel_link;
    its_name vessel_link;
BEGIN
    IF link.value IS NULL OR is_shared(link, at) THEN
        RETURN NULL;
    ELSIF of_kind = 'name' THEN
        RETURN link.value;
    END IF;
    her_name := nearest_link(of_mmsi, 'name', at);
    its_name := nearest_link(of_mmsi, 'name', least(greatest(at, link.first), link.last));
    IF her_name.value <> its_name.value AND (her_name.sent_with = '' OR her_name.sent_with <> its_name.sent_with) THEN
        RETURN NULL;
    END IF;
    RETURN link.value;
END
$$;

-- The vessel that had an MMSI at that time. "era" is the day from which the register or AIS gives it to another ship.
CREATE FUNCTION vessel_at(of_mmsi text, at timestamptz) RETURNS jsonb LANGUAGE sql STABLE STRICT AS $$
    SELECT jsonb_build_object(
        'mmsi', of_mmsi,
        'name', coalesce(entry.name, link_at(of_mmsi, 'name', at)),
        'callsign', coalesce(entry.callsign, link_at(of_mmsi, 'callsign', at)),
        'eni', coalesce(entry.eni, link_at(of_mmsi, 'eni', at)),
        'era', coalesce(
            (SELECT min(valid_from) FROM register_entry later
             WHERE later.mmsi = of_mmsi AND later.valid_from > entry.valid_to
               AND coalesce(later.eni <> entry.eni, later.callsign <> entry.callsign, later.name <> entry.name)),
            (SELECT (min(since) AT TIME ZONE 'UTC')::date FROM reissues(of_mmsi) since
             WHERE since > at + interval '1 day' AND (entry.id IS NULL OR entry.valid_to < since))))
    FROM (VALUES ((at AT TIME ZONE 'UTC')::date)) given (day) LEFT JOIN LATERAL (
        SELECT * FROM register_entry WHERE mmsi = of_mmsi AND (valid_from > day OR valid_to < day) IS NOT TRUE
        ORDER BY valid_from DESC NULLS LAST, id LIMIT 1) entry ON true
$$;
