FROM node:22-bookworm-slim

RUN mkdir /app /data && chown node:node /app /data && ln -s /app/lib/cli/galleria.mjs /usr/local/bin/galleria
USER node
WORKDIR /app

COPY --chown=node:node . .
# One layer, so that the tools for tests and the caches leave no trace in the image.
RUN galleria build && npm prune --omit=dev --no-save --ignore-scripts && rm -rf .next/cache ~/.npm

ENV GALLERIA_DATA_DIR=/data GALLERIA_LISTEN=0.0.0.0
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=2m CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["galleria", "start"]
