# Kafka, TimescaleDB and the three roles. Only the web port leaves the machine, with TLS; sites publish through it.
name: rhinewatch

x-role: &role
  image: rhinewatch
  build: {context: ., dockerfile: Containerfile}
  restart: unless-stopped
  networks: [inside, outside]
  depends_on:
    kafka: {condition: service_healthy}
    database: {condition: service_healthy}
  env_file: [{path: server.env, required: false}]
  environment:
    RHINEWATCH_KAFKA: kafka:9092
    RHINEWATCH_DB_URL: postgresql://database:5432/rhinewatch
    RHINEWATCH_DB_USER: rhinewatch
    RHINEWATCH_DB_PASSWORD: ${DB_PASSWORD:?choose a password for the database}
  healthcheck:
    test: curl -fs http://localhost:8080/q/health/ready || curl -fsk https://localhost:8080/q/health/ready
    start_period: 2m

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    networks: [inside]
    volumes: [kafka:/var/lib/kafka/data]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      # One broker has no replica, so a record is safe only once it is on disk.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
    healthcheck:
      test: /opt/kafka/bin/kafka-broker-api-versions.sh --bootstrap-server kafka:9092 >/dev/null
      start_period: 1m

  database:
    image: timescale/timescaledb:latest-pg17
    restart: unless-stopped
    networks: [inside]
    shm_size: 256m
    volumes: [database:/var/lib/postgresql/data]
    environment:
      POSTGRES_DB: rhinewatch
      POSTGRES_USER: rhinewatch
      POSTGRES_PASSWORD: ${DB_PASSWORD:?choose a password for the database}
      TIMESCALEDB_TELEMETRY: "off"
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U rhinewatch
      start_period: 1m

  streams:
    <<: *role
    command: serve --roles streams
    networks: [inside]
    volumes: [streams:/data]

  ingest:
    <<: *role
    command: [serve, --roles, ingest, --address, "${ADDRESS:?the server's address, such as https://watch.example.org:8443}"]
    volumes: [ingest:/data]

  web:
    <<: *role
    command: [serve, --roles, web, --bind, 0.0.0.0, --address, "${ADDRESS}"]
    ports: ["8443:8080"]
    volumes: [web:/data]

networks:
  inside: {internal: true}
  outside:

volumes:
  kafka:
  database:
  streams:
  ingest:
  web:
