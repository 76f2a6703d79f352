import { type SQL, sql } from 'drizzle-orm';
import { products } from '@/lib/engine/catalog/schema';
import { columnInLanguage } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { fingerprint } from './fingerprint';

/** Its name and model are fingerprints. */
export interface CandidateProduct {
  slug: string;
  name: string;
  model: string | undefined;
  isListed: boolean;
  variants: number;
  /** What the file has matched of it so far. */
  taken?: 'whole' | 'variants';
}

/** A stored variant, with as much as a row can recognise it by. Its codes are fingerprints. */
export interface Candidate {
  product: CandidateProduct;
  sku: string | undefined;
  barcode: string | undefined;
  isTaken: boolean;
  /** The next that has the same key, under the rule in hand. */
  next: Candidate | undefined;
}

const ROWS_PER_TRIP = 5000;

export const fingerprintOf = (text: string | null | undefined): string | undefined =>
  text ? fingerprint(text) : undefined;

/** Each query needs a cursor name of its own, since the driver remembers a statement's columns by its text. */
async function eachRow<Row extends Record<string, unknown>>(
  db: Db,
  cursor: string,
  query: SQL,
  take: (row: Row) => void,
): Promise<void> {
  await db.execute(sql`declare ${sql.identifier(cursor)} cursor for ${query}`);
  for (let count = ROWS_PER_TRIP; count === ROWS_PER_TRIP; ) {
    const rows = await db.execute<Row>(sql.raw(`fetch ${ROWS_PER_TRIP} from ${cursor}`));
    for (const row of rows) take(row as Row);
    count = rows.length;
  }
  await db.execute(sql`close ${sql.identifier(cursor)}`);
}

/** In the order that they were made in, this store's first. Each query reads one table, as `readStored` explains. */
export async function readCandidates({ db, language }: StoreContext): Promise<Candidate[]> {
  const byId = new Map<string, CandidateProduct>();
  await eachRow<{ id: string; slug: string; name: string; model: string | null }>(
    db,
    'candidate_products',
    sql`select id, slug, model, ${columnInLanguage(products.name, language)} as name from products`,
    ({ id, slug, name, model }) =>
      byId.set(id, {
        slug,
        name: fingerprint(name),
        model: fingerprintOf(model),
        isListed: false,
        variants: 0,
        taken: undefined,
      }),
  );
  await eachRow<{ id: string }>(db, 'candidate_listings', sql`select product_id as id from listings`, ({ id }) => {
    const product = byId.get(id);
    if (product) product.isListed = true;
  });

  const candidates: Candidate[] = [];
  await eachRow<{ id: string; sku: string | null; barcode: string | null }>(
    db,
    'candidate_variants',
    sql`select product_id as id, sku, barcode from variants`,
    ({ id, sku, barcode }) => {
      const product = byId.get(id);
      if (!product) return;
      product.variants += 1;
      candidates.push({
        product,
        sku: fingerprintOf(sku),
        barcode: fingerprintOf(barcode),
        isTaken: false,
        next: undefined,
      });
    },
  );
  const { compare } = new Intl.Collator('en', { numeric: true });
  return candidates.sort(
    ({ product: a }, { product: b }) => Number(b.isListed) - Number(a.isListed) || compare(a.slug, b.slug),
  );
}
