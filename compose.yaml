# POSTGRES_PASSWORD=... docker compose up
services:
  tafelwerk:
    build: .
    init: true
    environment:
      TAFELWERK_DATABASE_URL: ${TAFELWERK_DATABASE_URL:-postgresql://tafelwerk@database/tafelwerk}
      # Apart from the URL, so that the password needs no percent-encoding.
      PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
      TAFELWERK_WORKERS: ${TAFELWERK_WORKERS:-2}
      # An empty setting takes its default.
      TAFELWERK_API_KEYS: ${TAFELWERK_API_KEYS:-}
      TAFELWERK_CORS_ORIGINS: ${TAFELWERK_CORS_ORIGINS:-}
      TAFELWERK_LOG_LEVEL: ${TAFELWERK_LOG_LEVEL:-}
      TAFELWERK_CHILDREN: ${TAFELWERK_CHILDREN:-}
      TAFELWERK_QUEUE_LIMIT: ${TAFELWERK_QUEUE_LIMIT:-}
      TAFELWERK_TIME_LIMIT_S: ${TAFELWERK_TIME_LIMIT_S:-}
    ports:
      - ${TAFELWERK_HOST:-127.0.0.1}:${TAFELWERK_PORT:-8000}:8000
    stop_grace_period: 30s
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    environment:
      POSTGRES_USER: tafelwerk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes:
      - materials:/var/lib/postgresql/data
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tafelwerk]
      interval: 5s
      retries: 12

volumes:
  materials:
