import { dataPath } from '@/lib/platform/config/environment';
import { databaseUrl } from '@/lib/platform/db/connections';
import { nextEnvironment } from './build';
import { programOf } from './programs';
import { Service } from './supervise';
import { onSourceChange } from './watch-source';

/** The web server and the worker: processes of their own, so that a large import never holds up a page. */
export class Services {
  private running: { web?: Service; worker?: Service } | undefined;

  constructor(private readonly wanted: { dev?: boolean; web?: false; worker?: boolean }) {
    if (wanted.dev) onSourceChange(() => this.running?.worker?.restart());
  }

  get areRunning(): boolean {
    return this.running !== undefined;
  }

  async start(): Promise<void> {
    const env: NodeJS.ProcessEnv = {
      // Otherwise glibc keeps a heap for each thread, and gives little of them back.
      MALLOC_ARENA_MAX: '2',
      ...process.env,
      ...nextEnvironment,
      NODE_ENV: this.wanted.dev ? 'development' : 'production',
      DATABASE_URL: databaseUrl(),
      GALLERIA_DATA_DIR: dataPath(),
    };
    const web = this.wanted.web === false ? undefined : new Service('web server', programOf('web'), env);
    const worker = this.wanted.worker === false ? undefined : new Service('worker', programOf('worker'), env);
    this.running = { web, worker };
    await Promise.all([web?.start(), worker?.start()]);
  }

  async stop(): Promise<void> {
    const { running } = this;
    this.running = undefined;
    await Promise.all([running?.web?.stop(), running?.worker?.stop()]);
  }
}
