# A mall on one machine, behind HTTPS. docs/install.md says what goes into .env.
name: galleria

services:
  mall:
    build: .
    init: true
    restart: unless-stopped
    # Longer than GALLERIA_DRAIN_SECONDS.
    stop_grace_period: 40s
    env_file: .env
    environment:
      GALLERIA_HOST: ${GALLERIA_HOST:?set it in .env}
      GALLERIA_BEHIND_PROXY: "on"
      DATABASE_URL: postgres://galleria:${POSTGRES_PASSWORD:?set it in .env}@postgres/galleria
      MEILISEARCH_URL: http://meilisearch:7700
    volumes: [mall:/data]
    depends_on:
      postgres: { condition: service_healthy }
      meilisearch: { condition: service_started }

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: galleria
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: [postgres:/var/lib/postgresql]
    healthcheck:
      # Over TCP, which the server that sets a new database up does not answer.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=galleria]
      interval: 5s
      retries: 20

  meilisearch:
    image: getmeili/meilisearch:v1.53
    restart: unless-stopped
    environment:
      MEILI_ENV: production
      MEILI_MASTER_KEY: ${MEILISEARCH_KEY:?set it in .env}
      MEILI_NO_ANALYTICS: "true"
    volumes: [meilisearch:/meili_data]

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      MALL_ADDRESS: mall:3000
    ports: ["80:80", "443:443", "443:443/udp"]
    volumes: [./Caddyfile:/etc/caddy/Caddyfile:ro, caddy:/data]
    depends_on: [mall]

volumes:
  mall:
  postgres:
  meilisearch:
  caddy:
