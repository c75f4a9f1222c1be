global:
  scrape_interval: 10s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: headroom
    authorization:
      credentials_file: /prometheus/token
    # A scaled service has one address for each of its instances.
    dns_sd_configs:
      - names: [calibrator, simulator, capital, dashboard]
        type: A
        port: 8080
        refresh_interval: 10s
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: job
