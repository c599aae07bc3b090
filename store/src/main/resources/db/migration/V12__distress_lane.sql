-- Distress has a channel of its own, so that its listeners are not woken by every position.
CREATE FUNCTION announce_distress() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NOTIFY rhinewatch_distress;
    RETURN NULL;
END $$;

CREATE TRIGGER incident_changed AFTER INSERT OR UPDATE ON finding
    FOR EACH ROW WHEN (new.rule = 'distress') EXECUTE FUNCTION announce_distress();
CREATE TRIGGER incident_deleted AFTER DELETE ON finding
    FOR EACH ROW WHEN (old.rule = 'distress') EXECUTE FUNCTION announce_distress();
CREATE TRIGGER incident_decided AFTER INSERT ON decision
    FOR EACH ROW WHEN (new.rule = 'distress') EXECUTE FUNCTION announce_distress();

-- As held_until, for distress, which waits neither for a digest on its way nor for that one's next try.
ALTER TABLE recipient ADD distress_held_until timestamptz NOT NULL DEFAULT now();

-- Of an incident: the frames that were told of. A late frame may give the incident another id.
ALTER TABLE notice ADD frames text[] NOT NULL DEFAULT '{}';
UPDATE notice SET frames = anchors[2:] FROM finding WHERE finding.id = key AND rule = 'distress';

-- As before, but a decision on a distress holds only by its frames. A late frame can pass the id on to another incident.
CREATE OR REPLACE VIEW listed_finding AS
SELECT finding.*, lead.subject, coalesce(finding.mmsi, lead.mmsi) AS vessel_mmsi, lead.candidates, decided.decision, exempt.exemption,
       CASE WHEN withdrawn_reason IS NOT NULL THEN 'withdrawn'
            WHEN decided.status <> 'open' THEN decided.status
            WHEN exempt.exemption IS NOT NULL THEN 'dismissed'
            ELSE 'open' END AS status
FROM finding
LEFT JOIN lead ON lead.finding_id = finding.id
LEFT JOIN LATERAL (SELECT status, to_jsonb(decision) - 'anchors' AS decision FROM decision
                   WHERE rule = finding.rule AND anchors && finding.anchors
        AND (rule <> 'distress' OR anchors[2:] && finding.anchors[2:]) ORDER BY id + 0 DESC LIMIT 1) decided ON true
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
