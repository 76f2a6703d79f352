import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOnShelf } from '@/lib/engine/catalog/availability';
import { lowestOwnOffer } from '@/lib/engine/catalog/prices/offers';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { isInCategory } from '@/lib/engine/catalog/read-products';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { listings, manufacturers, products } from '@/lib/engine/catalog/schema';
import type { ProductSort } from '@/lib/engine/search/product-sorts';
import { productQuery } from '@/lib/engine/search/shop-products';
import { matchAcrossStores } from '@/lib/engine/search/text/match-across-stores';
import { readStoreEntries, type StoreEntry, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import { type Db, storeReader } from '@/lib/platform/db/handles';
import { visitDatabases } from '@/lib/platform/db/visit';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { inVoiceOf } from '@/lib/platform/i18n/voice';
import { guest } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { invalidField } from '@/lib/platform/operations/problem';

const mallProduct = shopProduct.extend({
  store: z.string().describe('A slug'),
  storeName: z.string(),
  currency: z.string(),
  url: z.string(),
});

export type MallProduct = z.output<typeof mallProduct>;

const mallQuery = productQuery.extend({
  stores: text(10_000).toLowerCase().optional().describe('Slugs, with commas between; all open stores unless given'),
});

type MallQuery = z.output<typeof mallQuery>;

/** `rank` and then `tie` order the hits of all databases alike. */
interface Hit {
  storeId: string;
  productId: string;
  rank: number;
  tie: string;
  total: number;
}

export const searchMall = defineOperation({
  name: 'searchMall',
  summary: 'List or search the products on sale in all stores, or in some',
  route: 'GET /products',
  scope: 'mall',
  access: 'public',
  input: mallQuery,
  output: pageOf(mallProduct),
  async run(context, query) {
    const slugs =
      query.stores
        ?.split(',')
        .map((slug) => slug.trim())
        .filter(Boolean) ?? [];
    const entries = await readStoreEntries(
      context.db,
      and(eq(stores.status, 'active'), slugs.length > 0 ? isAnyOf(stores.slug, slugs) : undefined),
    );
    if (query.sort?.startsWith('price') && new Set(entries.map(({ currency }) => currency)).size > 1) {
      throw invalidField('sort', 'priceAcrossCurrencies');
    }

    const end = offsetOf(query) + query.limit;
    const { rows: answers } = await visitDatabases(entries, async (db, there) => [
      await findHits(db, there, query, context, end),
    ]);
    const hits = answers
      .flat()
      .sort((a, b) => a.rank - b.rank || Buffer.compare(Buffer.from(a.tie), Buffer.from(b.tie)))
      .slice(offsetOf(query), end);
    const total = answers.reduce((sum, [first]) => sum + (first?.total ?? 0), 0);
    return toPage(await productsOf(context, entries, hits), total, query);
  },
});

/** No policy binds this handle, so every join names its scope. It finds ids alone. */
async function findHits(
  db: Db,
  there: StoreEntry[],
  { q, category, sort }: MallQuery,
  { language, now }: MallContext,
  most: number,
): Promise<Hit[]> {
  const search = q ? await matchAcrossStores(db, there, q, language) : undefined;
  const ranks: Record<ProductSort, SQL> = {
    newest: sql`-extract(epoch from ${listings.createdAt})`,
    name: sql`0`,
    'price-asc': lowestOwnOffer(now),
    'price-desc': sql`-${lowestOwnOffer(now)}`,
  };
  const rank = sql<number>`(${search && !sort ? sql`-(${search.rank})` : ranks[sort ?? 'newest']})::float8`.as('rank');
  const name = sort === 'name' ? sql`lower(unaccent(${columnInLanguage(products.name, language)}))` : products.slug;
  const tie = sql<string>`concat_ws(' ', ${name}, ${listings.storeId}, ${products.id}) collate "C"`.as('tie');
  return db
    .select({
      storeId: listings.storeId,
      productId: listings.productId,
      rank,
      tie,
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(listings)
    .innerJoin(products, and(eq(products.catalogId, listings.catalogId), eq(products.id, listings.productId)))
    .leftJoin(
      manufacturers,
      and(eq(manufacturers.catalogId, products.catalogId), eq(manufacturers.id, products.manufacturerId)),
    )
    .where(
      and(
        isAnyOf(
          listings.storeId,
          there.map(({ id }) => id),
        ),
        isOnShelf,
        search?.matches,
        category ? isInCategory(category) : undefined,
      ),
    )
    .orderBy(sql`rank`, sql`tie`)
    .limit(most);
}

/** What is shown is read behind each store's own walls. */
async function productsOf({ language, now }: MallContext, entries: StoreEntry[], hits: Hit[]): Promise<MallProduct[]> {
  const shown = new Map<string, MallProduct>();
  const readStore = async (store: StoreEntry): Promise<void> => {
    const ids = hits.filter(({ storeId }) => storeId === store.id).map(({ productId }) => productId);
    if (ids.length === 0) return;
    const shopper = {
      db: storeReader(store),
      store: await withSettings(store),
      currency: store.currency,
      actor: guest,
      language,
      now,
    };
    for (const product of await inVoiceOf(shopper.store, () => readShopProducts(shopper, isAnyOf(products.id, ids)))) {
      const url = urlInLanguage(shopper.store, language, `/products/${encodeURIComponent(product.slug)}`);
      shown.set(`${store.id} ${product.id}`, {
        ...product,
        store: store.slug,
        storeName: store.name,
        currency: store.currency,
        url,
      });
    }
  };
  await Promise.all(entries.map(readStore));
  return hits.flatMap(({ storeId, productId }) => shown.get(`${storeId} ${productId}`) ?? []);
}
