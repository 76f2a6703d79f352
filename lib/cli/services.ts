import { watch } from 'node:fs';
import path from 'node:path';
import { dataPath } from '@/lib/platform/config/environment';
import { databaseUrl } from '@/lib/platform/db/connections';
import { nextEnvironment } from './build';
import { projectRoot } from './install.mjs';
import { Service } from './supervise';

/** The web server and the worker: processes of their own, so that a large import never holds up a page. */
export class Services {
  private running: { web: Service; worker: Service } | undefined;

  constructor(private readonly dev: boolean) {
    if (dev) onSourceChange(() => this.running?.worker.restart());
  }

  get areRunning(): boolean {
    return this.running !== undefined;
  }

  async start(): Promise<void> {
    const env: NodeJS.ProcessEnv = {
      ...process.env,
      ...nextEnvironment,
      NODE_ENV: this.dev ? 'development' : 'production',
      DATABASE_URL: databaseUrl(),
      GALLERIA_DATA_DIR: dataPath(),
    };
    const web = new Service('web server', 'lib/web/server.ts', env);
    const worker = new Service('worker', 'lib/cli/worker-process.ts', env);
    this.running = { web, worker };
    await Promise.all([web.start(), worker.start()]);
  }

  async stop(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await Promise.all([running?.web.stop(), running?.worker.stop()]);
  }
}

/** Of the worker's source. Next.js reloads the web server's code by itself. */
function onSourceChange(react: () => void): void {
  let pending: NodeJS.Timeout | undefined;
  for (const source of ['lib/engine', 'lib/modules', 'lib/platform', 'galleria.config.ts']) {
    watch(path.join(projectRoot, source), { recursive: true }, () => {
      clearTimeout(pending);
      pending = setTimeout(react, 1000);
    });
  }
}
