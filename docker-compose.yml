# The same five jars that ./scute runs. Build them with `mvn package`, put the three secrets in .env, then
# `docker compose up --build`. Only the gateway has a port, and that on loopback: put a TLS proxy before it.
# In .env, put single quotes around a secret that holds a $, or Compose takes what follows it for a variable.
x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_DATASOURCE_USERNAME: scute
  QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a long random value}
  SCUTE_GATEWAY_KEY: ${SCUTE_GATEWAY_KEY:?Set SCUTE_GATEWAY_KEY to 16 or more random characters}

x-logging: &logging
  driver: json-file
  options: {max-size: 20m, max-file: "2"}

x-service: &service
  logging: *logging
  restart: unless-stopped
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}

services:
  postgres:
    image: postgres:17
    logging: *logging
    restart: unless-stopped
    environment:
      POSTGRES_USER: scute
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a long random value}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./config/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, scute, -d, gateway]
      interval: 5s
      retries: 30

  kafka:
    image: apache/kafka:4.1.1
    logging: *logging
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_SHARE_COORDINATOR_STATE_TOPIC_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_LOG_RETENTION_MS: -1
      KAFKA_LOG_SEGMENT_BYTES: 33554432
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      retries: 20

  ingest:
    <<: *service
    build: {context: ., args: {SERVICE: ingest-service}}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/ingest
      JAVA_TOOL_OPTIONS: -Xmx512m

  genetics:
    <<: *service
    build: {context: ., args: {SERVICE: genetics-service}}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/genetics
      JAVA_TOOL_OPTIONS: -Xmx1g

  demography:
    <<: *service
    build: {context: ., args: {SERVICE: demography-service}}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/demography
      JAVA_TOOL_OPTIONS: -Xmx1g

  projection:
    <<: *service
    build: {context: ., args: {SERVICE: projection-service}}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/projection
      JAVA_TOOL_OPTIONS: -Xmx512m

  gateway:
    <<: *service
    build: {context: ., args: {SERVICE: gateway}}
    environment:
      <<: *environment
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/gateway
      JAVA_TOOL_OPTIONS: -Xmx256m
      SCUTE_ADMIN_TOKEN: ${SCUTE_ADMIN_TOKEN:?Set SCUTE_ADMIN_TOKEN to a long random value}
      SCUTE_INGEST_URL: http://ingest:8080
      SCUTE_GENETICS_URL: http://genetics:8080
      SCUTE_DEMOGRAPHY_URL: http://demography:8080
      SCUTE_PROJECTION_URL: http://projection:8080
      # Passed on where they are set.
      SCUTE_MAP_TILES:
      SCUTE_MAP_CREDIT:
      SCUTE_WEBHOOKS_ALLOW_PRIVATE:
      QUARKUS_OIDC_TENANT_ENABLED:
      QUARKUS_OIDC_AUTH_SERVER_URL:
      QUARKUS_OIDC_CLIENT_ID:
      QUARKUS_OIDC_CREDENTIALS_SECRET:
      SCUTE_OIDC_AGENCY_CLAIM:
      SCUTE_OIDC_ROLE_CLAIM:
    ports:
      - 127.0.0.1:8080:8080

volumes:
  postgres:
  kafka:
