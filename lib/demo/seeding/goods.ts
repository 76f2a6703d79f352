import { Readable } from 'node:stream';
import { photograph } from '@/lib/demo/drawing/scenes';
import { shopper } from '@/lib/demo/people';
import { coffeeGuide, type DemoGoods, demoGoods } from '@/lib/demo/ranges/goods';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import { setBundleParts } from '@/lib/engine/catalog/bundles/save-bundle';
import { addProductFile } from '@/lib/engine/catalog/files/save-files';
import { createProduct, updateProduct } from '@/lib/engine/catalog/save-product';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { placeOrder } from '@/lib/engine/orders/place-order';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import { contentOf } from './guides';
import type { OpenStore } from './open-store';
import { HISTORY_DAYS } from './order-times';
import { upload } from './upload';

/** Not so new as to push a store's chosen products off its home page. */
const LISTED_DAYS_AGO = HISTORY_DAYS + 18;

async function variantIdOf(store: Store, name: string, colour?: string): Promise<string> {
  const { variants } = await runOperation(getStaffProduct, staffAt(store), { product: slugFrom(name) });
  return found(variants.find(({ options }) => !colour || Object.values(options).includes(colour))).id;
}

async function addOne({ demo, store }: OpenStore, goods: DemoGoods, place: number): Promise<void> {
  const { name, manufacturer, model, story, price, category, shipping, parts, files = [] } = goods;
  const staff = staffAt(store, daysAgo(LISTED_DAYS_AGO));
  const wall = demo.studio.walls[place] ?? demo.studio.bannerWall;
  const key = await upload(store, photograph(goods.draw(), 'product', demo.studio, wall));
  const { slug: product, variants } = await runOperation(createProduct, staff, {
    ...{ name, manufacturer, model, shipping },
    description: `<p>${story}</p>`,
    images: [{ key, alt: name }],
    categories: [slugFrom(category)],
    variants: [{ sku: model, price }],
  });

  for (const file of files) {
    const { sections: _sections, ...settings } = file;
    const content = Readable.from(await contentOf(file));
    await runOperation(addProductFile, staff, { ...settings, product, file: content, isSearchable: true });
  }
  if (!parts) return;
  const variantId = found(variants[0]).id;
  const chosen = await Promise.all(
    parts.map(async ({ name, colour, quantity }) => ({ variantId: await variantIdOf(store, name, colour), quantity })),
  );
  const { partsWeightGrams } = await runOperation(setBundleParts, staff, { product, variantId, parts: chosen });
  await runOperation(updateProduct, staff, { product, variants: [{ id: variantId, weightGrams: partsWeightGrams }] });
}

async function buyGuide(store: Store, accounts: Accounts): Promise<void> {
  const caller = { store, actor: found(accounts.get(shopper)) };
  const lines = [{ variantId: await variantIdOf(store, coffeeGuide.name), quantity: 1 }];
  const { id } = await runOperation(createCart, caller, { lines });
  const details = { billingAddress: shopper.address, paymentMethod: 'test-gateway' };
  const { totals } = await runOperation(updateCart, caller, { id, ...details });
  const { key } = await runOperation(placeOrder, caller, { id, expectedTotal: totals.total, acceptsTerms: true });
  await runOperation(payOrder, caller, { key, token: 'approve' });
}

/** Bundles and downloads. It comes after the past orders, since the demo shopper buys the guide today. */
export async function addGoods(open: OpenStore, accounts: Accounts): Promise<void> {
  const goods = demoGoods[open.demo.slug] ?? [];
  for (const [place, one] of goods.entries()) await addOne(open, one, place);
  if (goods.includes(coffeeGuide)) await buyGuide(open.store, accounts);
}
