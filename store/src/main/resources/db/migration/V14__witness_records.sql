-- How each site has done as a witness, in the week around each day.
CREATE TABLE witness_record (
    site            text NOT NULL,
    day             date NOT NULL,
    checked         integer NOT NULL,
    contradicted    integer NOT NULL,
    ships_with_atis integer NOT NULL,
    ships_without   integer NOT NULL,
    fault           text,
    PRIMARY KEY (site, day)
);

CREATE INDEX finding_fixed_transmitter ON finding (time) WHERE detail = 'fixed-transmitter';
