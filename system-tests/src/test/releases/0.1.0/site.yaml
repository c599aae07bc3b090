# Rhinewatch site file. It holds this site's credentials: keep it private.
site: "kaub"
kafka: "127.0.0.1:30972"
key_id: "1798219176883-9DAJ7254"
key: "U_bJWfXA7da8KYE9qc45IXJ6zRzdbZ7pnIt1LoKArJE"

# Where a firewall blocks that port, use the web server instead:
# url: "http://127.0.0.1:17612/"

# Add the receivers below, then run: rhinewatch agent THIS-FILE
# Their keys are the options of 'rhinewatch decode'. For example:
#
# receivers:
#   - {file: morning.cs16, format: cs16, rate: 192000, center: 156500000, start: "2026-05-01T08:00:00Z"}
#   - {file: channel-10.wav, channel: 10, start: "2026-05-01T08:00:00Z"}
#   - {file: ais.nmea}
