# Headroom on one machine, with every port on loopback. See docs/deployment.md.
x-headroom: &headroom
  image: headroom:local
  pull_policy: never
  restart: unless-stopped
  stop_grace_period: 45s
  environment:
    HEADROOM_STREAMING_BOOTSTRAP_SERVER: kafka:19092
    HEADROOM_STREAMING_SCHEMA_REGISTRY_URL: http://schema-registry:8081
    HEADROOM_STREAMING_PARTITIONS: "12"
    HEADROOM_HTTP_HOST: 0.0.0.0
    HEADROOM_HTTP_TOKEN: ${HEADROOM_HTTP_TOKEN:?choose a token for the dashboard and the metrics}
  depends_on:
    schema-registry:
      condition: service_healthy
  healthcheck:
    test: 'curl -fsS -H "Authorization: Bearer $$HEADROOM_HTTP_TOKEN" http://localhost:8080/health'
    interval: 15s
    timeout: 10s
    start_period: 60s

services:
  kafka:
    # Not 4.3 or 4.4, which as a lone broker can lose a transaction's markers in a restart (KAFKA-20734).
    image: apache/kafka:4.2.2
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      # Ten years: a service that is stopped for longer than this starts its input again.
      KAFKA_OFFSETS_RETENTION_MINUTES: "5256000"
    healthcheck:
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --list
      interval: 15s
      timeout: 15s
      retries: 10

  schema-registry:
    image: confluentinc/cp-schema-registry:8.3.0
    restart: unless-stopped
    ports: ["127.0.0.1:8081:8081"]
    environment:
      SCHEMA_REGISTRY_HOST_NAME: schema-registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: PLAINTEXT://kafka:19092
    depends_on:
      kafka:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/localhost/8081"]
      interval: 5s
      retries: 30

  calibrator:
    <<: *headroom
    # The only service that builds the image. The others use it.
    build: .
    command: calibrator --port 8080

  # No published port and no fixed name, so: docker compose up --scale simulator=3 --scale capital=2
  simulator:
    <<: *headroom
    command: simulator --port 8080

  capital:
    <<: *headroom
    command: capital --port 8080

  dashboard:
    <<: *headroom
    command: dashboard --port 8080
    ports: ["127.0.0.1:8080:8080"]

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./deploy/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus
    environment:
      TOKEN: ${HEADROOM_HTTP_TOKEN}
    # Prometheus reads a credential from a file, but not from a variable.
    entrypoint:
      - /bin/sh
      - -c
      - >-
        printf %s "$$TOKEN" > /prometheus/token &&
        exec /bin/prometheus --config.file=/etc/prometheus/prometheus.yml --storage.tsdb.path=/prometheus

  grafana:
    image: grafana/grafana:12.3.1
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["./deploy/grafana:/etc/grafana/provisioning:ro"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${HEADROOM_HTTP_TOKEN}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/headroom.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    depends_on: [prometheus]

volumes:
  kafka:
  prometheus:
