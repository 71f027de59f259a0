global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: scute
    metrics_path: /q/metrics
    static_configs:
      - targets: ["127.0.0.1:8080"]
