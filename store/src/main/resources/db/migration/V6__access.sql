CREATE TABLE account (
    name          text PRIMARY KEY,
    password_hash text NOT NULL,
    role          text NOT NULL
);

CREATE TABLE api_token (
    hash       text PRIMARY KEY,
    id         text NOT NULL UNIQUE,
    name       text NOT NULL,
    role       text NOT NULL,
    issued_at  timestamptz NOT NULL,
    revoked_at timestamptz
);

-- Recent logins that failed or are being checked. The name is hashed, since people type passwords into its field.
CREATE TABLE login_attempt (
    id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    time      timestamptz NOT NULL DEFAULT now(),
    name_hash text NOT NULL,
    address   text NOT NULL
);

CREATE TABLE audit (
    id      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    time    timestamptz NOT NULL DEFAULT now(),
    kind    text NOT NULL,
    actor   text NOT NULL,
    role    text,
    token   text,
    address text NOT NULL,
    action  text NOT NULL,
    status  integer
);
CREATE INDEX audit_time ON audit (time, id);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE 'The rows of % are never changed.', tg_table_name;
END
$$;
CREATE TRIGGER audit_frozen BEFORE UPDATE ON audit EXECUTE FUNCTION refuse_change();

-- From this time on, the site's earlier keys are void.
CREATE TABLE site_revocation (
    site text NOT NULL,
    time timestamptz NOT NULL,
    PRIMARY KEY (site, time)
);
