# Plumbline for a firm. docs/deployment.md lists the variables that .env must set.

x-plumbline: &plumbline
  build: .
  restart: unless-stopped
  init: true
  volumes: [data:/data]
  environment:
    DATABASE_URL: postgres://plumbline:${POSTGRES_PASSWORD:?}@postgres/plumbline
    REDIS_URL: redis://redis/0
    PLUMBLINE_SECRET_KEY: ${PLUMBLINE_SECRET_KEY:?}
    PLUMBLINE_HOSTS: ${PLUMBLINE_HOSTS:?}
    PLUMBLINE_HTTPS: ${PLUMBLINE_HTTPS:-1}
    PLUMBLINE_LOG_FORMAT: json
    PLUMBLINE_TIME_ZONE: ${PLUMBLINE_TIME_ZONE:-UTC}
    PLUMBLINE_TIMESTAMP_URL: ${PLUMBLINE_TIMESTAMP_URL:-}
    PLUMBLINE_TRUST: ${PLUMBLINE_TRUST:-}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-worker-health: &worker-health
  test: [CMD, plumbline, health, worker]
  interval: 60s
  timeout: 20s
  start_period: 60s

services:
  migrate:
    <<: *plumbline
    command: [plumbline, migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *plumbline
    command: [plumbline, web, --host, 0.0.0.0, --port, "8000"]
    # On loopback, for the proxy that provides HTTPS.
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, plumbline, health, web, --port, "8000"]
      interval: 30s
      timeout: 20s
      start_period: 60s

  runs:
    <<: *plumbline
    command: [plumbline, worker, --queues, runs, --concurrency, "2"]
    healthcheck: *worker-health

  pdfs:
    <<: *plumbline
    command: [plumbline, worker, --queues, pdfs, --concurrency, "2"]
    healthcheck: *worker-health

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: plumbline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, plumbline]
      interval: 5s
      retries: 20

  # It keeps nothing: job state is in the database.
  redis:
    image: redis:7.2
    restart: unless-stopped
    user: redis
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 20

volumes:
  data:
  database:
