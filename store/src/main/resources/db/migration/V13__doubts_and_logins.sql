-- What messages said that a receiver had to repair. It becomes a vessel_link once a second message agrees.
CREATE TABLE repaired_link (
    station      text COLLATE "C" NOT NULL,
    kind         text NOT NULL,
    value        text COLLATE "C" NOT NULL,
    time_guessed boolean NOT NULL,
    sent_with    text COLLATE "C" NOT NULL,
    site         text NOT NULL,
    first        timestamptz NOT NULL,
    last         timestamptz NOT NULL,
    PRIMARY KEY (station, kind, value, time_guessed, sent_with, site)
);

CREATE INDEX finding_duplicate_mmsi ON finding (mmsi) WHERE rule = 'mmsi-duplicate';

-- Whether several ships send that MMSI: it has two tracks in that hour; or, in the nearest hour in which it came with a name or
-- an ENI and in those either side, two ENIs, or two names without one call sign. The rules ask the same of SentIdentifiers.
DROP FUNCTION is_shared;
CREATE FUNCTION is_shared(of_mmsi text, at timestamptz) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
DECLARE
    hour timestamptz := date_trunc('hour', at, 'UTC');
BEGIN
    RETURN EXISTS (
        WITH link AS (
            SELECT kind, value, sent_with, time_guessed, date_trunc('hour', first, 'UTC') AS first, date_trunc('hour', last, 'UTC') AS last
            FROM vessel_link WHERE station = of_mmsi COLLATE "C" AND kind IN ('name', 'eni')),
        nearest AS (
            SELECT least(greatest(hour, first), last) AS sent FROM link
            ORDER BY greatest(first - hour, hour - last, interval '0'), 1 LIMIT 1)
        SELECT FROM link, nearest WHERE first <= sent + interval '1 hour' AND last >= sent - interval '1 hour'
        GROUP BY kind, time_guessed HAVING min(value) <> max(value) AND (min(sent_with) <> max(sent_with) OR min(sent_with) = ''))
    OR EXISTS (
        SELECT FROM finding WHERE rule = 'mmsi-duplicate' AND mmsi = of_mmsi AND withdrawn_reason IS NULL
                              AND time < hour + interval '1 hour' AND until >= hour);
END
$$;

CREATE OR REPLACE FUNCTION link_at(of_mmsi text, of_kind text, at timestamptz) RETURNS text LANGUAGE plpgsql STABLE AS $$
DECLARE
    link vessel_link := nearest_link(of_mmsi, of_kind, at);
    sent timestamptz := least(greatest(at, link.first), link.last);
    her_name vessel_link;
    its_name vessel_link;
BEGIN
    IF link.value IS NULL OR is_shared(of_mmsi, sent) THEN
        RETURN NULL;
    ELSIF of_kind = 'name' THEN
        RETURN link.value;
    END IF;
    her_name := nearest_link(of_mmsi, 'name', at);
    its_name := nearest_link(of_mmsi, 'name', sent);
    IF her_name.value <> its_name.value AND (her_name.sent_with = '' OR her_name.sent_with <> its_name.sent_with) THEN
        RETURN NULL;
    END IF;
    RETURN link.value;
END
$$;

-- Whether a ship other than its holder may have sent that MMSI: it is shared, or came with neither her name nor her call sign.
CREATE FUNCTION is_anothers(of_mmsi text, at timestamptz) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
DECLARE
    sent vessel_link := nearest_link(of_mmsi, 'name', at);
    day date := (at AT TIME ZONE 'UTC')::date;
BEGIN
    RETURN is_shared(of_mmsi, at) OR coalesce((
        SELECT bool_and(callsign IS NOT NULL AND name IS NOT NULL AND callsign <> sent.sent_with AND NOT EXISTS (
            SELECT FROM search_key WHERE source = entry.id AND strpos(key, regexp_replace(sent.value, '[^A-Z0-9]', '', 'g')) > 0))
        FROM register_entry entry
        WHERE sent.sent_with <> '' AND at BETWEEN sent.first - interval '1 day' AND sent.last + interval '1 day'
          AND mmsi = of_mmsi AND (valid_from > day OR valid_to < day) IS NOT TRUE), false);
END
$$;

-- The vessel that sent an MMSI at that time: its holder, or else nobody.
ALTER FUNCTION vessel_at RENAME TO holder_at;
CREATE FUNCTION vessel_at(of_mmsi text, at timestamptz) RETURNS jsonb LANGUAGE sql STABLE STRICT AS $$
    SELECT CASE WHEN NOT is_anothers(of_mmsi, at) THEN holder_at(of_mmsi, at) END
$$;

-- These violations were raised before the rules asked for proof, a second message and a position, which were not kept for them.
-- Judging them again may withdraw them, but does not change their kind.
CREATE TABLE early_violation (
    finding_id text PRIMARY KEY REFERENCES finding ON DELETE CASCADE
);
INSERT INTO early_violation
SELECT id FROM finding WHERE kind = 'violation' AND withdrawn_reason IS NULL
                         AND rule ~ '^(ais-|long-range-|slot-|mmsi-|channel-70-misuse|atis-missing|atis-interval|atis-position|atis-unregistered|dsc-inland|dsc-distress)';

CREATE FUNCTION keep_kind() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RETURN CASE WHEN EXISTS (SELECT FROM early_violation WHERE finding_id = old.id) THEN NULL ELSE new END;
END
$$;
CREATE TRIGGER finding_doubted BEFORE UPDATE OF kind ON finding FOR EACH ROW
    WHEN (old.kind = 'violation' AND new.kind = 'possible' AND old.withdrawn_reason IS NULL) EXECUTE FUNCTION keep_kind();

-- A browser's login. It holds only while the account has the password that it had then.
CREATE TABLE login (
    id             text PRIMARY KEY,
    account        text NOT NULL REFERENCES account ON DELETE CASCADE,
    password_stamp text NOT NULL,
    used_at        timestamptz NOT NULL DEFAULT now()
);

ALTER TABLE audit ADD COLUMN changes jsonb NOT NULL DEFAULT '[]';
