import { readStoreEntries } from '@/lib/engine/tenancy/read-store';
import { SetupError } from '@/lib/platform/config/environment';
import { mallDb } from '@/lib/platform/db/handles';
import { migrateDatabase } from './migrate-database';
import { answer } from './output';
import { step } from './progress';
import { withMall } from './with-mall';

export function migrate(): Promise<void> {
  return withMall(
    async () => {
      const { migrated, failed } = await step('Bringing the tables up to date', migrateDatabase);
      if (failed.length > 0) {
        const stores = (await readStoreEntries(mallDb(), undefined)).filter(
          ({ database }) => database && failed.includes(database),
        );
        const slugs = stores.map(({ slug }) => slug).join(', ');
        throw new SetupError(
          `The own database of ${slugs} could not be migrated; the log above says why. The others are up to date.`,
        );
      }
      await answer(
        { databases: migrated },
        `The tables are up to date, in ${migrated} ${migrated === 1 ? 'database' : 'databases'}.`,
      );
    },
    { migrates: false },
  );
}
