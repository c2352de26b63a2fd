# The four services with Kafka, PostgreSQL, Prometheus and Grafana. See docs/deployment.md.
x-service: &service
  restart: unless-stopped
  mem_limit: 768m
  read_only: true
  tmpfs:
    - /tmp:exec
  volumes:
    - public-key:/keys/public:ro
  depends_on:
    keys:
      condition: service_completed_successfully
    kafka:
      condition: service_started
    postgres:
      condition: service_healthy

x-environment: &environment
  GRADEWATCH_HOST: 0.0.0.0
  GRADEWATCH_PORT: "8080"
  GRADEWATCH_KAFKA: kafka:9092
  GRADEWATCH_DB_USER: gradewatch
  GRADEWATCH_DB_PASSWORD: ${GRADEWATCH_DB_PASSWORD:?choose a password and put it in .env}
  GRADEWATCH_PUBLIC_KEY: /keys/public/public.pem

services:
  ingest:
    <<: *service
    image: gradewatch/ingest:0.2.0
    build: {context: ., dockerfile: deploy/docker/Dockerfile, target: ingest}
    environment:
      <<: *environment
      GRADEWATCH_INSTANCE: ingest
      GRADEWATCH_DB_URL: jdbc:postgresql://postgres:5432/gradewatch_ingest

  derivation:
    <<: *service
    image: gradewatch/derivation:0.2.0
    build: {context: ., dockerfile: deploy/docker/Dockerfile, target: derivation}
    environment:
      <<: *environment
      GRADEWATCH_INSTANCE: derivation
      GRADEWATCH_DB_URL: jdbc:postgresql://postgres:5432/gradewatch_derivation

  monitoring:
    <<: *service
    image: gradewatch/monitoring:0.2.0
    build: {context: ., dockerfile: deploy/docker/Dockerfile, target: monitoring}
    environment:
      <<: *environment
      GRADEWATCH_INSTANCE: monitoring
      GRADEWATCH_DB_URL: jdbc:postgresql://postgres:5432/gradewatch_monitoring

  reporting:
    <<: *service
    image: gradewatch/reporting:0.2.0
    build: {context: ., dockerfile: deploy/docker/Dockerfile, target: reporting}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - public-key:/keys/public:ro
      - private-key:/keys/private:ro
    environment:
      <<: *environment
      GRADEWATCH_INSTANCE: reporting
      GRADEWATCH_DB_URL: jdbc:postgresql://postgres:5432/gradewatch_reporting
      GRADEWATCH_INGEST_URL: http://ingest:8080
      GRADEWATCH_DERIVATION_URL: http://derivation:8080
      GRADEWATCH_MONITORING_URL: http://monitoring:8080
      GRADEWATCH_PRIVATE_KEY: /keys/private/keys/private.pem
      GRADEWATCH_PUBLIC_URL: ${GRADEWATCH_PUBLIC_URL:-http://localhost:8080}

  # Makes the signing keys and admin.token on the first start, then ends.
  keys:
    image: gradewatch/cli:0.2.0
    build: {context: ., dockerfile: deploy/docker/Dockerfile, target: cli}
    entrypoint:
      - sh
      - -c
      - gradewatch token init --data /keys/private && cp /keys/private/keys/public.pem /keys/public/
    volumes:
      - public-key:/keys/public
      - private-key:/keys/private

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes:
      - kafka:/var/lib/kafka/data
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://kafka:9092,CONTROLLER://kafka:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "4"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"

  postgres:
    image: postgres:17
    restart: unless-stopped
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/postgres/create-databases.sql:/docker-entrypoint-initdb.d/create-databases.sql:ro
    environment:
      POSTGRES_USER: gradewatch
      POSTGRES_PASSWORD: ${GRADEWATCH_DB_PASSWORD:?choose a password and put it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    healthcheck:
      # Over TCP, because the image runs its first-start scripts on a server that has only a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gradewatch]
      interval: 2s
      retries: 60

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRADEWATCH_GRAFANA_PASSWORD:?choose a password and put it in .env}
      GF_ANALYTICS_REPORTING_ENABLED: "false"

volumes:
  public-key:
  private-key:
  kafka:
  postgres:
  prometheus:
  grafana:
