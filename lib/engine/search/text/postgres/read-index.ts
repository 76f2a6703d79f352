import { sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { listings } from '@/lib/engine/catalog/schema';
import type { Reading, Term } from '@/lib/engine/search/text/query';
import { keysOf, withoutTags } from '@/lib/engine/search/text/words';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import type { Localized } from '@/lib/platform/i18n/localized';
import { callInReach, type Reach, storeAt, storeIdsOf } from './reach';

const DESCRIPTION_READ = 1500;
const LARGE_STORE = 1000;

const largeCounts = new LRUCache<string, number>({ max: 1000, ttl: 60_000 });

/** A product that some term finds. For term n, bit 2n says that it stands there, and the next that it does loosely. */
export interface Candidate {
  store: Reach['stores'][number];
  productId: string;
  inName: number;
  inDescription: number;
  /** Its manufacturer, its categories or its options' values. */
  inLabels: number;
  inFiles: number;
  /** In bytes, or 0 if no term is in it. */
  nameSize: number;
}

export interface ProductText {
  names: string[];
  model: string;
  description: string;
}

/** A folded word has no quote or other syntax in it. */
function tsqueryOf(readings: Reading[]): string {
  const alternatives = readings.map(({ words, loose }) =>
    keysOf(words)
      .map((key) => `'#${key}'${loose === 'prefix' ? ':*' : ''}`)
      .join(' & '),
  );
  return [...new Set(alternatives)].join(' | ');
}

function soughtFor({ readings }: Term): [string, string] {
  const strict = tsqueryOf(readings.filter(({ loose }) => !loose));
  const looser = tsqueryOf(readings.filter(({ loose }) => loose));
  return [strict, looser && strict ? `(${looser}) & !(${strict})` : looser];
}

export async function readCandidates(reach: Reach, terms: Term[]): Promise<Candidate[]> {
  const sought = sql`${sql.param(terms.flatMap(soughtFor))}::text[]`;
  const rows = await reach.db.execute<{ at: number; id: string } & Record<'n' | 'd' | 'l' | 'f' | 'size', number>>(sql`
    select at::int, id, in_name as n, in_description as d, in_labels as l, in_files as f, name_size as size
    from ${callInReach(reach, 'search_hits', sought)}`);
  return rows.map(({ at, id, n, d, l, f, size }) => ({
    store: storeAt(reach, at),
    productId: id,
    inName: n,
    inDescription: d,
    inLabels: l,
    inFiles: f,
    nameSize: size,
  }));
}

/** The products that have this SKU or barcode, whatever its case. */
export async function readByCode(reach: Reach, code: string): Promise<{ storeId: string; productId: string }[]> {
  const rows = await reach.db.execute<{ at: number; id: string }>(
    sql`select at::int, found as id from ${callInReach(reach, 'search_codes', sql`${code}::text`)}`,
  );
  return rows.map(({ at, id }) => ({ storeId: storeAt(reach, at).id, productId: id }));
}

/** Counting a large store takes as long as searching it, and a count that is a minute old weighs words as well. */
export async function countListings(reach: Reach): Promise<number> {
  const storeIds = storeIdsOf(reach);
  const remembered = largeCounts.get(storeIds.join());
  if (remembered) return remembered;
  const count = await reach.db.$count(listings, isAnyOf(listings.storeId, storeIds));
  if (count >= LARGE_STORE) largeCounts.set(storeIds.join(), count);
  return count;
}

/** In the candidates' order. */
export async function readTexts({ db }: Reach, candidates: Candidate[], language: string): Promise<ProductText[]> {
  if (candidates.length === 0) return [];
  const catalogIds = sql.param(candidates.map(({ store }) => store.catalogId));
  const productIds = sql.param(candidates.map(({ productId }) => productId));
  const rows = await db.execute<{ name: Localized | null; model: string | null; description: string }>(sql`
    select name, model, left(${columnInLanguage(sql`description`, language)}, ${DESCRIPTION_READ}) as description
    from unnest(${catalogIds}::uuid[], ${productIds}::uuid[]) with ordinality as wanted (catalog, product, at)
    left join lateral (select * from products where catalog_id = catalog and id = product offset 0) as products on true
    order by at`);
  return rows.map(({ name, model, description }) => ({
    names: Object.values(name ?? {}),
    model: model ?? '',
    description: withoutTags(description),
  }));
}
