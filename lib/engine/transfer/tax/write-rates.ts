import { randomUUID } from 'node:crypto';
import { and, eq, notExists, sql } from 'drizzle-orm';
import { taxAreas, taxRates } from '@/lib/engine/tax/schema';
import { batchesOf } from '@/lib/engine/transfer/progress';
import { isAnyOf } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { TaxRateDraft } from './drafts';
import type { StoredRate } from './match-rates';
import { areaKey, areaOfPlaces, countryOf, describeArea, placesOf } from './places';

const LONGEST_NAME = 100;

export interface RateWrite {
  draft: TaxRateDraft;
  stored?: StoredRate;
}

export async function readStoredRates({ db }: StoreContext): Promise<StoredRate[]> {
  const areas = new Map((await db.select().from(taxAreas)).map((area) => [area.id, area]));
  const rates = await db.select().from(taxRates).orderBy(taxRates.sequence);
  return rates.map(({ country, region, ...rate }) => ({
    ...rate,
    area: areas.get(rate.areaId ?? '') ?? areaOfPlaces([region ? `${country}-${region}` : `${country}`]),
  }));
}

/** A stored area of the same places is used again, whatever it is called. */
export async function writeRates(context: StoreContext, writes: RateWrite[], removed: StoredRate[]): Promise<void> {
  const { db } = context;
  const areaIds = new Map((await db.select().from(taxAreas)).map((area) => [areaKey(area), area.id]));
  const newAreas: (typeof taxAreas.$inferInsert)[] = [];

  function placeOf({ area, areaName }: TaxRateDraft): Partial<typeof taxRates.$inferInsert> {
    const [place = '', ...others] = placesOf(area);
    if (others.length + area.postcodes.length === 0) {
      return { country: countryOf(place), region: place.slice(3) || null };
    }
    const knownId = areaIds.get(areaKey(area));
    if (knownId) return { areaId: knownId };
    const id = randomUUID();
    const name = (areaName || describeArea(area, readerOf(context))).slice(0, LONGEST_NAME).toWellFormed();
    areaIds.set(areaKey(area), id);
    newAreas.push({ ...area, id, name });
    return { areaId: id };
  }

  const rows = writes.map(({ draft, stored }) => {
    const { taxClass, rate, priority, name } = draft;
    return { id: stored?.id, taxClass, rate, priority, name, ...placeOf(draft) };
  });
  for await (const batch of batchesOf(newAreas)) await db.insert(taxAreas).values(batch);
  for await (const batch of batchesOf(rows)) {
    await db
      .insert(taxRates)
      .values(batch)
      .onConflictDoUpdate({
        target: [taxRates.poolId, taxRates.id],
        set: { rate: sql`excluded.rate`, name: sql`excluded.name` },
      });
  }
  await removeRates(context, removed);
  context.invalidate(`tax:${context.store.poolId}`);
}

async function removeRates({ db }: StoreContext, rates: StoredRate[]): Promise<void> {
  const ids = rates.map(({ id }) => id);
  const areaIds = rates.flatMap(({ areaId }) => areaId ?? []);
  await db.delete(taxRates).where(isAnyOf(taxRates.id, ids));
  const ofArea = db.select().from(taxRates).where(eq(taxRates.areaId, taxAreas.id));
  await db.delete(taxAreas).where(and(isAnyOf(taxAreas.id, areaIds), notExists(ofArea)));
}
