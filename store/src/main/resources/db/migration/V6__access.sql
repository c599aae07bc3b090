CREATE TABLE account (
    name          text PRIMARY KEY,
    password_hash text NOT NULL
);

CREATE TABLE api_token (
    hash text PRIMARY KEY,
    name text NOT NULL
);
