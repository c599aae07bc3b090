-- What people decided. It is kept apart from the findings, so that it outlasts their being amended, merged or replayed.

CREATE TABLE decision (
    id      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    rule    text NOT NULL,
    anchors text[] NOT NULL,
    status  text NOT NULL,
    note    text,
    author  text NOT NULL,
    time    timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX decision_anchors ON decision USING gin (anchors) WITH (fastupdate = off);

CREATE TABLE exemption (
    id         text PRIMARY KEY,
    mmsi       text,
    atis       text,
    -- Empty for all.
    rules      text[] NOT NULL,
    valid_from date,
    valid_to   date NOT NULL,
    reason     text NOT NULL,
    author     text NOT NULL
);
CREATE INDEX exemption_mmsi ON exemption (mmsi);
CREATE INDEX exemption_atis ON exemption (atis);

CREATE TABLE case_entry (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    subject    text NOT NULL,
    -- Of a case without a vessel, whose id may change: the entry follows this finding.
    finding_id text,
    kind       text NOT NULL,
    value      text NOT NULL,
    author     text NOT NULL,
    time       timestamptz NOT NULL DEFAULT now()
);

-- One event is one row: a finding is left out once another stands for it. No exemption silences an alert.
CREATE VIEW listed_finding AS
SELECT finding.*, lead.subject, coalesce(finding.mmsi, lead.mmsi) AS vessel_mmsi, lead.candidates, decided.decision, exempt.exemption,
       CASE WHEN withdrawn_reason IS NOT NULL THEN 'withdrawn'
            WHEN decided.status <> 'open' THEN decided.status
            WHEN exempt.exemption IS NOT NULL THEN 'dismissed'
            ELSE 'open' END AS status
FROM finding
LEFT JOIN lead ON lead.finding_id = finding.id
LEFT JOIN LATERAL (SELECT status, to_jsonb(decision) - 'anchors' AS decision FROM decision
                   WHERE rule = finding.rule AND anchors && finding.anchors ORDER BY id + 0 DESC LIMIT 1) decided ON true
LEFT JOIN LATERAL (SELECT id AS exemption FROM exemption
                   WHERE finding.kind <> 'alert' AND (mmsi = coalesce(finding.mmsi, lead.mmsi) OR atis = finding.atis)
                     AND (rules = '{}' OR finding.rule = ANY (rules))
                     AND daterange(valid_from, valid_to, '[]') @> daterange(
                         (least(finding.time, until) AT TIME ZONE 'UTC')::date, (until AT TIME ZONE 'UTC')::date, '[]')
                   ORDER BY valid_to DESC, id LIMIT 1) exempt ON true
WHERE merged_into IS NULL
  AND (withdrawn_reason IS NULL OR NOT EXISTS (
      SELECT FROM finding other WHERE other.anchors && finding.anchors AND other.rule = finding.rule
                                  AND other.withdrawn_reason IS NULL AND other.kind <> 'remark'));
