-- Evidence bundles, byte for byte as they were exported.
CREATE TABLE bundle (
    id      text PRIMARY KEY,
    case_id text NOT NULL,
    time    timestamptz NOT NULL,
    author  text NOT NULL,
    sha256  text NOT NULL,
    bytes   integer NOT NULL,
    zip     bytea NOT NULL
);
CREATE INDEX bundle_time ON bundle (time, id);
CREATE TRIGGER bundle_frozen BEFORE UPDATE ON bundle EXECUTE FUNCTION refuse_change();
