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

-- The name or call sign that a station sent last. A guessed time never outranks a known one.
CREATE FUNCTION latest_link(of_mmsi text, of_kind text) RETURNS text LANGUAGE sql STABLE AS $$
    SELECT value FROM vessel_link WHERE mmsi = of_mmsi AND kind = of_kind
    ORDER BY time_guessed, last DESC, first DESC, value LIMIT 1
$$;

-- The name or call sign that a station used at that time, or else nearest to it.
CREATE FUNCTION link_at(of_mmsi text, of_kind text, at timestamptz) RETURNS text LANGUAGE sql STABLE AS $$
    SELECT value FROM vessel_link WHERE mmsi = of_mmsi AND kind = of_kind
    ORDER BY time_guessed, first > at + interval '1 day', greatest(first - at, at - last, interval '0'), last DESC, value LIMIT 1
$$;

-- The vessel that had an MMSI at that time. "era" tells her from a later ship to which the register gives that MMSI.
CREATE FUNCTION vessel_at(of_mmsi text, at timestamptz) RETURNS jsonb LANGUAGE sql STABLE STRICT AS $$
    SELECT jsonb_build_object(
        'mmsi', of_mmsi,
        'name', coalesce(entry.name, link_at(of_mmsi, 'name', at)),
        'callsign', coalesce(entry.callsign, link_at(of_mmsi, 'callsign', at)),
        'eni', coalesce(entry.eni, link_at(of_mmsi, 'eni', at)),
        'era', (SELECT min(valid_from) FROM register_entry later
                WHERE later.mmsi = of_mmsi AND later.valid_from > entry.valid_to
                  AND coalesce(later.eni <> entry.eni, later.callsign <> entry.callsign, later.name <> entry.name)))
    FROM (VALUES ((at AT TIME ZONE 'UTC')::date)) given (day) LEFT JOIN LATERAL (
        SELECT * FROM register_entry WHERE mmsi = of_mmsi AND (valid_from > day OR valid_to < day) IS NOT TRUE
        ORDER BY valid_from DESC NULLS LAST, id LIMIT 1) entry ON true
$$;
