import type { DemoProduct } from '@/lib/demo/demo-types';
import { warrantyCard } from '@/lib/demo/drawing/objects/warranty';
import { photograph } from '@/lib/demo/drawing/scenes';
import { americanCustomers, americanGuests, shopper } from '@/lib/demo/people';
import { garden } from '@/lib/demo/ranges/garden';
import { hiFi } from '@/lib/demo/ranges/hi-fi';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { kitchen } from '@/lib/demo/ranges/kitchen';
import { living } from '@/lib/demo/ranges/living';
import { personalAudio } from '@/lib/demo/ranges/personal-audio';
import { table } from '@/lib/demo/ranges/table';
import type { RelationKind } from '@/lib/engine/catalog/relations/schema';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { requestStockNotification, watchProduct } from '@/lib/engine/marketing/notifications/requests';
import { updateRelations } from '@/lib/engine/marketing/relations/edit-relations';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { getProduct } from '@/lib/engine/search/shop-products';
import { type Actor, guest } from '@/lib/platform/operations/access';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';
import { writeReviews } from './reviews';
import { upload } from './upload';

type Named = Pick<DemoProduct, 'name'>;

const warranty: Named = { name: 'Ten-Year Warranty' };
const dependents = [warranty];

const relations: Record<string, [Named, Partial<Record<RelationKind, Named[]>>][]> = {
  oakum: [
    [kitchen.dutchOven, { accessories: [kitchen.crock, kitchen.boards, kitchen.mills, kitchen.oilBottle] }],
    [
      kitchen.skillet,
      { upSells: [kitchen.saucepan, kitchen.dutchOven], crossSells: [kitchen.oilBottle, kitchen.mills] },
    ],
    [table.mug, { crossSells: [table.pourOver, table.kettle, table.teapot, table.mokaPot] }],
    [living.budVases, { upSells: [living.flutedVase, living.moonVase] }],
  ],
  sprigwell: [
    [houseplants.monstera, { accessories: [garden.stand, living.basket, garden.wateringCan, garden.mister] }],
    [
      houseplants.pothos,
      { crossSells: [houseplants.snakePlant, houseplants.zzPlant, garden.flowerpots, garden.wateringCan] },
    ],
  ],
  tonvarde: [
    [
      hiFi.turntable,
      { dependents, crossSells: [hiFi.amplifier, hiFi.bookshelf, hiFi.valveAmp, personalAudio.openBack] },
    ],
    [hiFi.amplifier, { dependents, upSells: [hiFi.valveAmp] }],
    [hiFi.valveAmp, { dependents }],
    [hiFi.bookshelf, { upSells: [hiFi.tower], accessories: [hiFi.subwoofer] }],
  ],
};

const slugOf = ({ name }: Named): string => slugFrom(name);

async function addWarranty({ demo, store }: OpenStore): Promise<void> {
  const key = await upload(store, photograph(warrantyCard('#ff8a3d'), 'product', demo.studio, demo.studio.bannerWall));
  await runOperation(createProduct, staffAt(store, daysAgo(200)), {
    ...warranty,
    description:
      '<p>Doubles our five years of cover, for parts, work and carriage both ways. If we cannot repair it, we replace it.</p>',
    images: [{ key, alt: warranty.name }],
    categories: ['hi-fi'],
    shipping: 'none',
    variants: [{ sku: 'CARE-10', price: 6900 }],
  });
}

async function relateProducts({ demo, store }: OpenStore): Promise<void> {
  for (const [product, lists] of relations[demo.slug] ?? []) {
    const slugs = Object.entries(lists).map(([kind, related]) => [kind, related.map(slugOf)]);
    await runOperation(updateRelations, staffAt(store), { product: slugOf(product), ...Object.fromEntries(slugs) });
  }
}

async function awaitNews({ store }: OpenStore, accounts: Accounts): Promise<void> {
  const slug = slugOf(kitchen.mortar);
  const { variants } = await runOperation(getProduct, { store, actor: guest }, { slug });
  const wish = { slug, variantId: found(variants[0]).id };
  await runOperation(
    requestStockNotification,
    { store, actor: guest, now: daysAgo(6) },
    { ...wish, email: americanGuests[0]?.email },
  );
  const customer = found(accounts.get(found(americanCustomers[3])));
  await runOperation(requestStockNotification, { store, actor: customer, now: daysAgo(2) }, wish);
  await runOperation(
    watchProduct,
    { store, actor: found(accounts.get(shopper)), now: daysAgo(4) },
    { slug: slugOf(living.clock) },
  );
}

/** After the past orders, which decide the best sellers and who is a verified buyer. */
export async function addMarketing(stores: OpenStore[], accounts: Accounts): Promise<void> {
  const at = (slug: string): OpenStore => found(stores.find(({ demo }) => demo.slug === slug));
  const written = new Map<string, Actor[]>();
  await Promise.all([addWarranty(at('tonvarde')), awaitNews(at('oakum'), accounts)]);
  await Promise.all(
    stores.flatMap((open) => [
      runOperation(countSales, staffAt(open.store), {}),
      relateProducts(open),
      writeReviews(open, accounts, written),
    ]),
  );
}
