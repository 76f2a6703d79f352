import { and, eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { listingPrices, listings, products, variants } from '@/lib/engine/catalog/schema';
import { addListings } from '@/lib/engine/catalog/shared-products';
import {
  chosenProducts,
  conversionRates,
  isChosen,
  type OfferedVariant,
  repriced,
  requireAllFound,
  writeListings,
} from '@/lib/engine/catalog/write-listings';
import { isReachable, readStoreEntries, type StoreEntry, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { auditRow, keepAuditRow, planAudit } from '@/lib/platform/audit/record';
import { type Db, withinStore } from '@/lib/platform/db/handles';
import { fromDecimal } from '@/lib/platform/money/fractions';
import { isAllowed } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { storeLabel } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { holdScopeOrRefuse } from './sharing-locks';

const atStore = { scope: 'mall', hostname: 'store' } as const;

const sibling = storeLabel.extend({
  currency: z.string(),
  mayList: z.boolean().describe('The caller may add listings there'),
});

async function catalogSiblings({ db, store }: MallContext): Promise<StoreEntry[]> {
  const { id } = found(store);
  const sharesCatalog = sql`stores.catalog_id = (select catalog_id from stores own where own.id = ${id})`;
  return readStoreEntries(db, and(sharesCatalog, ne(stores.id, id), isReachable));
}

export const listCatalogSiblings = defineOperation({
  name: 'listCatalogSiblings',
  summary: "List the other open stores that share this store's catalogue",
  route: 'GET /admin/catalog-siblings',
  ...atStore,
  access: { panel: 'products', right: 'read' },
  input: pagingInput,
  output: pageOf(sibling),
  async run(context, paging) {
    const siblings = (await catalogSiblings(context)).map((store) => ({
      ...{ slug: store.slug, name: store.name, currency: store.currency },
      mayList: isAllowed(context.actor, addListings, store),
    }));
    return sliceToPage(siblings, paging);
  },
});

const listedEverywhere = z.object({
  stores: z.array(storeLabel.extend({ listed: z.int() })),
  skipped: z.array(storeLabel),
});

export const listEverywhere = defineOperation({
  name: 'listEverywhere',
  summary:
    "Sell this store's products, at its prices, in every store of the catalogue where the caller may add listings",
  route: 'POST /admin/listings/everywhere',
  status: 201,
  ...atStore,
  access: { panel: 'products', right: 'insert' },
  input: z.object({
    products: chosenProducts,
    conversionRates: conversionRates.describe("By currency, what one unit of this store's is worth in it"),
    replacePrices: z
      .boolean()
      .default(false)
      .describe('Also where a store has its own price, if the caller may edit it'),
  }),
  output: listedEverywhere,
  async run(context, input): Promise<z.output<typeof listedEverywhere>> {
    const { db, actor, now } = context;
    const own = found(context.store);
    await holdScopeOrRefuse(db, own);
    const offers = await withinStore(db, own, () => ownOffers(db, input.products, own.currency));

    const outcome: z.output<typeof listedEverywhere> = { stores: [], skipped: [] };
    for (const store of await catalogSiblings(context)) {
      const { slug, name, currency } = store;
      if (!isAllowed(actor, addListings, store) || (input.replacePrices && !isAllowed(actor, updateProduct, store))) {
        outcome.skipped.push({ slug, name });
        continue;
      }
      const rate = currency === own.currency ? '1' : input.conversionRates[currency];
      if (!rate) throw invalidField(`conversionRates.${currency}`, 'siblingCurrency', { name, currency });
      const converted = offers.map((offer) => repriced(offer, currency, fromDecimal(rate)));
      const listed = await withinStore(db, store, () =>
        writeListings(db, converted, now, input.replacePrices ? 'replace' : 'keep'),
      );
      outcome.stores.push({ slug, name, listed: listed.length });
      context.invalidate(`store:${store.id}`);

      // It changes the sibling, so the sibling's log has it too.
      const audit = await planAudit(listEverywhere, await withSettings(store), actor);
      if (audit) await keepAuditRow(db, listEverywhere, audit, auditRow(audit, { input, after: { name: own.name } }));
    }
    return outcome;
  },
});

async function ownOffers(db: Db, wanted: z.output<typeof chosenProducts>, currency: string): Promise<OfferedVariant[]> {
  const rows = await db
    .select({
      productId: products.id,
      slug: products.slug,
      published: listings.published,
      variantId: variants.id,
      price: listingPrices.price,
      listPrice: listingPrices.listPrice,
    })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .innerJoin(variants, eq(variants.productId, products.id))
    .leftJoin(listingPrices, eq(listingPrices.variantId, variants.id))
    .where(isChosen(wanted));
  const offers = rows.map((row) => ({ ...row, currency }));
  requireAllFound(wanted, offers);
  return offers;
}
