import type { Figure } from '@/lib/demo/drawing/figure';
import { giftCard } from '@/lib/demo/drawing/objects/gift-card';
import { photograph } from '@/lib/demo/drawing/scenes';
import { shopper } from '@/lib/demo/people';
import { glaze } from '@/lib/demo/ranges/colours';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { sprigwell } from '@/lib/demo/stores/sprigwell';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import { addCartGiftCard } from '@/lib/engine/cart/gift-cards';
import { createCategory } from '@/lib/engine/catalog/save-category';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { issueGiftCard } from '@/lib/engine/orders/gifts/give-gifts';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { setProductGift } from '@/lib/engine/pricing/gifts/gift-products';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';
import { HISTORY_DAYS } from './order-times';
import { upload } from './upload';

interface DemoGift {
  name: string;
  story: string;
  figure: Figure;
  variants: { sku: string; price: number; options?: Record<string, string> }[];
}

const card: DemoGift = {
  name: 'Sprigwell Gift Card',
  story: 'For someone whose windowsill you cannot picture. Good for every plant, pot and tool in the nursery.',
  figure: giftCard(glaze.forest, glaze.oat),
  variants: [25, 50, 100].map((dollars) => ({
    sku: `SW-GC${dollars}`,
    price: dollars * 100,
    options: { Value: `$${dollars}` },
  })),
};

const certificate: DemoGift = {
  name: 'First Plant Certificate',
  story: 'Start somebody off: you pay $25, and they get $30 off any order that they choose from our plants.',
  figure: giftCard(glaze.blush, glaze.chalk),
  variants: [{ sku: 'SW-GP30', price: 2500 }],
};

const CATEGORY = 'Gifts';

async function addProduct(
  { demo, store }: OpenStore,
  { name, story, figure, variants }: DemoGift,
  place: number,
): Promise<{ product: string; variantIds: string[] }> {
  const key = await upload(store, photograph(figure, 'product', demo.studio, found(demo.studio.walls[place])));
  const added = await runOperation(createProduct, staffAt(store, daysAgo(HISTORY_DAYS + 18)), {
    ...{ name, variants, description: `<p>${story}</p>`, shipping: 'none', taxClass: 'zero' },
    images: [{ key, alt: name }],
    categories: [slugFrom(CATEGORY)],
  });
  return { product: added.slug, variantIds: added.variants.map(({ id }) => id) };
}

async function buy(store: Store, accounts: Accounts, variantIds: string[], giftCode?: string): Promise<void> {
  const caller = { store, actor: found(accounts.get(shopper)) };
  const { id } = await runOperation(createCart, caller, {
    lines: variantIds.map((variantId) => ({ variantId, quantity: 1 })),
  });
  if (giftCode) await runOperation(addCartGiftCard, caller, { id, giftCode });
  const { totals, due, lines } = await runOperation(updateCart, caller, {
    id,
    shippingAddress: shopper.address,
    paymentMethod: 'test-gateway',
  });
  const friend = { name: 'Noor', message: 'Happy housewarming! Every new home needs something green.' };
  const { key } = await runOperation(placeOrder, caller, {
    ...{ id, expectedTotal: totals.total, expectedDue: due, acceptsTerms: true },
    recipients: Object.fromEntries(lines.filter(({ gift }) => gift).map((line) => [line.id, [friend]])),
  });
  if (due > 0) await runOperation(payOrder, caller, { key, token: 'approve' });
}

/** The demo shopper pays for a plant with a card, and then buys a gift of each kind, whose codes are on that order. */
export async function addGifts(open: OpenStore, accounts: Accounts): Promise<void> {
  const { demo, store } = open;
  if (demo !== sprigwell) return;
  const staff = staffAt(store);
  const image = await upload(store, photograph(card.figure, 'category', demo.studio, found(demo.studio.walls[2])));
  await runOperation(createCategory, staff, {
    name: CATEGORY,
    position: demo.categories.length,
    image,
    description: 'Let them choose. Sent by email, and ready to print.',
  });
  const { id: promotionId } = await runOperation(createPromotion, staff, {
    ...{ name: '$30 off plants', module: 'order-discount', settings: { amount: 3000 }, needsCoupon: true },
    rules: { categories: { include: ['plants'] } },
  });
  const [cards, certificates] = [await addProduct(open, card, 2), await addProduct(open, certificate, 0)];
  await runOperation(setProductGift, staff, { product: cards.product, gift: { kind: 'card' } });
  await runOperation(setProductGift, staff, {
    product: certificates.product,
    gift: { kind: 'certificate', promotionId },
  });

  const { giftCode } = await runOperation(issueGiftCard, staffAt(store, daysAgo(9)), {
    ...{ amount: 10_000, note: 'Prize in the windowsill photo contest' },
    recipient: { name: shopper.address.firstName, email: shopper.email },
  });
  const { variants } = await runOperation(getStaffProduct, staff, { product: slugFrom(houseplants.pothos.name) });
  await buy(store, accounts, [found(variants.find(({ stock }) => stock !== 0)).id], giftCode);
  await buy(store, accounts, [found(cards.variantIds[1]), ...certificates.variantIds]);
}
