# Prometheus rules, for a job named rhinewatch. Grafana lists them under Alerting.
groups:
  - name: rhinewatch
    rules:
      - alert: RhinewatchDown
        expr: up{job="rhinewatch"} == 0 or time() - rhinewatch_read_timestamp_seconds > 120
        for: 2m
        annotations: {summary: "The server, its Kafka or its database does not answer."}
      - alert: RhinewatchFallsBehind
        expr: rhinewatch_lag_records > 50000 and deriv(rhinewatch_lag_records[10m]) >= 0
        for: 10m
        annotations: {summary: "{{ $labels.group }} is not catching up."}
      - alert: RhinewatchRejectsFrames
        expr: delta(rhinewatch_frames{topic="rejected"}[15m]) > 0
        annotations: {summary: "Frames were rejected; /api/v1/frames/rejected says why."}
      - alert: RhinewatchSiteDown
        expr: rhinewatch_site_working == 0
        for: 5m
        annotations: {summary: "Site {{ $labels.site }} is lost, or a receiver is down."}
      - alert: RhinewatchSiteDropsFrames
        expr: delta(rhinewatch_site_dropped_frames[15m]) > 0
        annotations: {summary: "The spool of site {{ $labels.site }} is full or damaged."}
