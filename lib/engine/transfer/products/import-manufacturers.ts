import { eq } from 'drizzle-orm';
import { products } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { ManufacturerDraft } from './drafts';
import { type Manufacturer, manufacturersOf } from './labels/manufacturers';
import { pictureFromZip } from './labels/picture';
import { isStoredAlready, unlessLacking } from './planning';
import { changesOf, textChange } from './samples';
import { withTexts } from './texts';

/** Matches them by name. Of namesakes the first is taken, and a stored logo stays. */
export async function importManufacturers(run: ImportRun, drafts: ManufacturerDraft[]): Promise<void> {
  const { context, findings, tally } = run;
  const { language } = context;
  const makers = await manufacturersOf(run);

  for (const draft of drafts) {
    const { row, name } = draft;
    if (findings.isAtFault(row)) {
      tally.count('manufacturers', 'skipped');
      continue;
    }
    const before = makers.named(name, row);
    if (makers.isKept(before.id)) continue;
    const after: Manufacturer = {
      ...before,
      description: withTexts(before.description, language, draft.description),
      website: unlessLacking(draft.website, before.website),
      logo: before.logo ?? (await pictureFromZip(run, draft.logo, row)),
    };
    if (makers.isNew(after.id) || isStoredAlready(after, before)) {
      makers.use(after, row);
    } else if (await isOutOfReach(run, after.id)) {
      findings.warn(row, 'sharedManufacturer', { value: name });
      makers.use(before, row);
    } else {
      makers.change(after);
      makers.keep(after);
      const changes = changesOf(
        textChange('description', before.description, after.description, language),
        ['website', before.website ?? '', after.website ?? ''],
        before.logo !== after.logo && ['image', undefined, draft.logo ?? ''],
      );
      tally.show('manufacturers', 'changed', () => ({ row, label: name, changes }));
    }
  }
  if (!run.writes) return;
  await makers.write(context.db);
  context.invalidate(`catalog:${context.store.catalogId}`);
}

async function isOutOfReach(run: ImportRun, manufacturerId: string): Promise<boolean> {
  if (run.may({ privilege: 'editSharedProducts' })) return false;
  const { db } = run.context;
  const made = await db.select({ id: products.id }).from(products).where(eq(products.manufacturerId, manufacturerId));
  const ids = made.map(({ id }) => id);
  return (await siblingsReached(db, ids)).size > 0;
}
