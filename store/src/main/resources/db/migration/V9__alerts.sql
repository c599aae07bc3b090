CREATE TABLE recipient (
    id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    -- An e-mail address or a webhook's URL.
    target    text NOT NULL,
    topics    text[] NOT NULL,
    since     timestamptz NOT NULL DEFAULT now(),
    sent_at   timestamptz,
    failures  integer NOT NULL DEFAULT 0,
    error     text,
    -- Nothing is sent before this: a process is at it, or the last try failed.
    held_until timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE watched_vessel (
    mmsi text PRIMARY KEY,
    note text NOT NULL
);

-- What a recipient is to be told. A row stays after it is sent, so that nothing is told twice.
CREATE TABLE notice (
    recipient bigint NOT NULL REFERENCES recipient ON DELETE CASCADE,
    key       text NOT NULL,
    topic     text NOT NULL,
    time      timestamptz NOT NULL,
    text      text NOT NULL,
    page      text NOT NULL,
    urgent    boolean NOT NULL,
    noted_at  timestamptz NOT NULL DEFAULT now(),
    sent      boolean NOT NULL DEFAULT false,
    PRIMARY KEY (recipient, key)
);

CREATE INDEX finding_raised ON finding (raised_at);
