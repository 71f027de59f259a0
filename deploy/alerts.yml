# Prometheus rules. They need one target, the gateway: see prometheus.yml.
groups:
  - name: scute
    rules:
      - alert: ScuteAway
        expr: up{job="scute"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The gateway does not answer. Look at the launcher's output, and at logs/gateway.log.

      # A frozen process is replaced in less time.
      - alert: ScuteStuck
        expr: scute_service_ready == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Work is stuck in the {{ $labels.service }} service. ./scute status gives the cause.

      - alert: ScuteBehind
        expr: scute_stale_age_seconds > 300
        labels: {severity: warning}
        annotations:
          summary: Some work has waited for {{ $value | humanizeDuration }}. A large file or a rebuild can take that long.

      - alert: ScuteDeadLetters
        expr: scute_service_dead_letters > 0
        labels: {severity: warning}
        annotations:
          summary: The {{ $labels.service }} service has set events aside. Replay or discard them on the admin page.

      - alert: ScuteResultFails
        expr: scute_service_failed_results > 0
        labels: {severity: warning}
        annotations:
          summary: The {{ $labels.service }} service cannot compute some results. The others go on. ./scute status names them, and the cause.
