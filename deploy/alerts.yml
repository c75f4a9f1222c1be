# Prometheus alert rules for Headroom. GET /api/alerts on the dashboard has each alert's cause in words.
groups:
  - name: headroom-figures
    rules:
      - alert: HeadroomSolvencyRatio
        expr: max(headroom_alerts_active{kind="solvency-ratio"}) > 0
        labels: { severity: critical }
        annotations: { summary: A solvency ratio is below one of its limits. }
      - alert: HeadroomScrRise
        expr: max(headroom_alerts_active{kind="scr-rise"}) > 0
        labels: { severity: warning }
        annotations: { summary: An SCR rose by more than its limit from one date to the next. }
      - alert: HeadroomRefusedPortfolio
        expr: max by (portfolio) (headroom_scr_superseded) > 0
        for: 1m
        labels: { severity: critical }
        annotations: { summary: "{{ $labels.portfolio }} is refused, so any figure that it shows is out of date." }

  - name: headroom-feeds
    rules:
      - alert: HeadroomHeldTick
        expr: max(headroom_alerts_active{kind="held-tick"}) > 0
        labels: { severity: critical }
        annotations: { summary: "An implausible quote is held. Correct, retract or confirm it." }
      - alert: HeadroomDateOrder
        expr: max(headroom_alerts_active{kind="date-order"}) > 0
        labels: { severity: critical }
        annotations: { summary: "A new date came after a later one, which may be mistyped." }
      - alert: HeadroomQuietFeed
        expr: max(headroom_alerts_active{kind="quiet-feed"}) > 0
        labels: { severity: critical }
        annotations: { summary: A market has been silent for longer than alerts.quietAfter. }
      - alert: HeadroomOutlier
        expr: max(headroom_alerts_active{kind="outlier"}) > 0
        labels: { severity: warning }
        annotations: { summary: A model has left out or flagged one of the latest quotes. }
      - alert: HeadroomDeadLetter
        expr: max(headroom_alerts_active{kind="dead-letter"}) > 0
        labels: { severity: warning }
        annotations: { summary: A service could not use a record in the last hour. }

  - name: headroom-services
    rules:
      - alert: HeadroomServiceDown
        expr: min by (service) (headroom_service_up) == 0
        for: 2m
        labels: { severity: critical }
        annotations: { summary: "The {{ $labels.service }} service has stopped or stalled. Its /health has the cause." }
      - alert: HeadroomServiceMissing
        expr: >-
          absent(headroom_service_up{service="calibrator"})
          or absent(headroom_service_up{service="simulator"})
          or absent(headroom_service_up{service="capital"})
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "No instance of the {{ $labels.service }} service is being scraped." }
      - alert: HeadroomDashboardMissing
        expr: absent(headroom_alerts_active)
        for: 5m
        labels: { severity: critical }
        annotations: { summary: "No dashboard is being scraped, so the rules on figures and feeds cannot fire." }
      - alert: HeadroomWebhookFailing
        expr: sum(increase(headroom_webhook_failures_total[2m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations: { summary: The webhook has not taken an alert for ten minutes. }
