// The web process. The `galleria` command starts it, with the database already migrated.

import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import next from 'next';
import { ownDatabases } from '@/lib/engine/tenancy/read-store';
import { listenForInvalidations } from '@/lib/platform/cache/invalidation';
import { environment } from '@/lib/platform/config/environment';
import { listenAddresses } from '@/lib/platform/config/listen-addresses';
import { secrets } from '@/lib/platform/config/secrets';
import { deriveKey } from '@/lib/platform/fleet/keys';
import { FrontDoor } from '@/lib/platform/http/front-door';
import { serveUntilStopped } from '@/lib/platform/service';
import { captureConsole } from '@/lib/platform/telemetry/capture-console';
import { metricsEndpoint } from '@/lib/platform/telemetry/endpoints';
import { takeShortcut } from './api/shortcut';
import { answerOutagesWith503 } from './outage';
import type { RenderedPage } from './page-cache/render-for-anyone';
import { sharedPages } from './page-cache/shared-pages';
import { storePageCache } from './page-cache/store-page-cache';
import { actionsOfBuild, screeningForms } from './posted-forms/screen';
import { withDecodablePath } from './request';
import { guardRequest } from './walls/guard';

await serveUntilStopped('web', async () => {
  const { PORT } = environment();
  const dev = process.env.NODE_ENV !== 'production';
  const [first = ''] = await listenAddresses();
  // Where Next.js asks itself for the page that a server action redirects to. Node cannot resolve *.localhost.
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${first.includes(':') ? `[${first}]` : first}:${PORT}`;
  // What one web server encrypts into a form, another must read. The build's own key is public: see next.config.js.
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = deriveKey(secrets().cookies, 'server actions').toString('base64');
  if (!dev) captureConsole();

  const pageCache = storePageCache<RenderedPage>(Date.now);
  await listenForInvalidations();
  const app = next({ dev, hostname: 'localhost', port: PORT });
  await app.prepare();
  const render = app.getRequestHandler();
  const handle = screeningForms(dev ? undefined : actionsOfBuild(), render);
  const answerFromCache = sharedPages(pageCache, render);

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!dev && (takeShortcut(request, response) || (await answerFromCache(request, response)))) return;
    answerOutagesWith503(response);
    handle(request, response);
  }

  const door = new FrontDoor(
    (request, response) => {
      if (!guardRequest(request, response)) return;
      request.url &&= withDecodablePath(request.url);
      void serve(request, response);
    },
    await metricsEndpoint({ ownDatabases, pageCache: () => pageCache.figures }),
  );
  await door.open(PORT);

  return {
    build: dev ? undefined : readFileSync('.next/BUILD_ID', 'utf8').trim(),
    async drain(notice) {
      await door.drain(notice);
      // Waits for what requests have left to be done after their answers.
      if (!dev) await app.close();
    },
  };
});
