import { eq, sql } from 'drizzle-orm';
import { slugOfOldId } from '@/lib/engine/content/seo/old-ids';
import { type OldIdKind, oldIds } from '@/lib/engine/content/seo/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { batchesOf } from '@/lib/engine/transfer/progress';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { labelOf } from './cells';
import type { Shop } from './shop';

/** By old id. */
export type Known = Map<string, { id: string; slug: string }>;

const targets = { products: oldIds.productId, categories: oldIds.categoryId, manufacturers: oldIds.manufacturerId };
const columns = { products: 'product_id', categories: 'category_id', manufacturers: 'manufacturer_id' };

/** Remembers what each of the old shop's ids became: for its links, and for the next import. */
export class OldIds {
  private readonly shopName: string;

  constructor(
    shop: Shop,
    private readonly run: ImportRun,
  ) {
    this.shopName = labelOf(shop.setting('STORE_NAME'));
  }

  /** Those of a shop with another name are left out: its product 3 is not this one's. */
  async read(kind: OldIdKind): Promise<Known> {
    const { context, findings } = this.run;
    const rows = await context.db
      .select({ oldId: oldIds.oldId, shop: oldIds.shop, id: sql<string>`${targets[kind]}`, slug: slugOfOldId[kind] })
      .from(oldIds)
      .where(eq(oldIds.kind, kind));
    const known: Known = new Map();
    const taken = new Set<string>();
    for (const { oldId, shop, id, slug } of rows) {
      if (shop && this.shopName && shop !== this.shopName) findings.warnOnce(1, 'otherShopBefore', { shop });
      else if (!taken.has(id)) known.set(oldId, { id, slug });
      if (known.has(oldId)) taken.add(id);
    }
    return known;
  }

  /** Takes pairs of an old id and a new one. */
  async save(kind: OldIdKind, pairs: [string, string][]): Promise<void> {
    const { db, store, invalidate } = this.run.context;
    if (!this.run.writes || pairs.length === 0) return;
    const column = sql.identifier(columns[kind]);
    for await (const batch of batchesOf(pairs)) {
      const [olds, news] = [batch.map(([oldId]) => oldId), batch.map(([, id]) => id)];
      await planForBulkWrite(db);
      await db.execute(sql`insert into old_ids (kind, shop, old_id, ${column})
        select ${kind}, ${this.shopName}, * from unnest(${sql.param(olds)}::text[], ${sql.param(news)}::uuid[])
        on conflict (store_id, kind, old_id) do update set shop = excluded.shop, ${column} = excluded.${column}
        where (old_ids.shop, old_ids.${column}) is distinct from (excluded.shop, excluded.${column})`);
    }
    await refreshStatistics(db, pairs.length, { old_ids: ['store_id', 'kind', 'old_id'] });
    invalidate(`store:${store.id}`);
  }
}
