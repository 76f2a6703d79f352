import { environment, SetupError } from '@/lib/platform/config/environment';
import { databaseUrl } from '@/lib/platform/db/connections';
import { requireBucketIfSet } from '@/lib/platform/files/probe';
import { openDatabase } from './database';
import { Lifetime } from './lifetime';
import { answer } from './output';
import { Preparer } from './preparer';
import { step } from './progress';
import { Services } from './services';

/** Works off the queue until a signal comes. It needs no build. */
export async function worker(): Promise<void> {
  if (!environment().DATABASE_URL) {
    throw new SetupError(
      'A further worker needs DATABASE_URL. On the embedded database, galleria start runs the worker.',
    );
  }
  const lifetime = new Lifetime({ isService: true });
  await lifetime.during(async () => {
    const preparer = await Preparer.start(lifetime);
    await openDatabase(lifetime, { holdsFolder: false });
    await requireBucketIfSet();
    await step('Bringing the tables up to date', () => preparer.ask('migrate', databaseUrl()));
    await preparer.stop();
    const services = new Services({ web: false });
    lifetime.atEnd(() => services.stop());
    await services.start();
    await answer({ running: true }, 'The worker is running. Press Ctrl-C to stop it.');
    await new Promise<void>((resolve) => lifetime.atEnd(async () => resolve()));
  });
}
