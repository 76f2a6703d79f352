import type { z } from 'zod';
import type { DemoProduct } from '@/lib/demo/demo-types';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { table } from '@/lib/demo/ranges/table';
import { updateCart } from '@/lib/engine/cart/carts';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { generateCoupons } from '@/lib/engine/pricing/promotions/save-coupons';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { isProblem } from '@/lib/platform/operations/problem';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo, staffAt } from './callers';
import type { OpenStore } from './open-store';

interface DemoPromotion extends z.input<typeof createPromotion.input> {
  /** Its first and last day, counted from today. */
  days?: [number, number];
  batch?: { prefix: string; count: number };
}

const slugOf = ({ name }: DemoProduct): string => slugFrom(name);

const promotionsBySlug: Record<string, DemoPromotion[]> = {
  oakum: [
    {
      name: '3 for 2 on mugs and cups',
      module: 'buy-x-get-y',
      rules: { products: { include: [table.mug, table.cup].map(slugOf) } },
    },
    {
      name: 'Welcome offer',
      module: 'order-discount',
      settings: { percent: '10' },
      usesPerCustomer: 1,
      coupons: [{ code: 'WELCOME10' }],
    },
    { name: 'Shipping on us', module: 'free-shipping', minimumOrder: 6000, coupons: [{ code: 'SHIPFREE' }] },
    {
      ...{
        name: 'Postcard offer',
        module: 'order-discount',
        settings: { amount: 2500 },
        minimumOrder: 12000,
        exclusive: true,
      },
      coupons: [{ code: 'TAKE25', maxUses: 100 }],
      batch: { prefix: 'POST', count: 250 },
    },
    {
      ...{ name: 'Stoneware weeks', module: 'product-discount', settings: { percent: '15' }, days: [-35, -15] },
      rules: { manufacturers: { include: [slugFrom(table.mug.manufacturer)] } },
    },
    {
      ...{ name: 'Lighting week', module: 'product-discount', settings: { percent: '20' }, days: [14, 20] },
      rules: { categories: { include: [slugFrom('Lighting & Candles')] } },
    },
  ],
  sprigwell: [
    {
      name: 'Easy-care sale',
      module: 'product-discount',
      settings: { percent: '15' },
      days: [-21, 60],
      rules: { categories: { include: ['easy-care'] } },
    },
    {
      ...{ name: 'Go large', module: 'product-discount', settings: { amount: 1000 } },
      rules: { products: { include: [{ product: slugOf(houseplants.monstera), option: 'Size', value: 'Large' }] } },
    },
    {
      name: 'A little something',
      module: 'order-discount',
      settings: { amount: 500 },
      minimumOrder: 4000,
      coupons: [{ code: 'GROW5' }],
    },
    {
      name: 'Second planter half price',
      module: 'buy-x-get-y',
      settings: { buy: 1, percent: '50' },
      active: false,
      rules: { categories: { include: ['planters'] } },
    },
  ],
  tonvarde: [
    {
      name: 'Headphone weeks',
      module: 'product-discount',
      settings: { percent: '10' },
      days: [-28, 30],
      rules: { categories: { include: ['headphones'] } },
    },
    {
      name: 'Listening bonus',
      module: 'order-discount',
      settings: { amount: 5000 },
      minimumOrder: 40000,
      coupons: [{ code: 'LISTEN50' }],
    },
  ],
};

const dayFromToday = (days: number): string => daysAgo(-days).toISOString().slice(0, 10);

/** Before the past orders, which use them. */
export async function addPromotions({ demo, store }: OpenStore): Promise<void> {
  const staff = staffAt(store);
  for (const { days, batch, ...promotion } of promotionsBySlug[demo.slug] ?? []) {
    const [startsAt, endsAt] = days?.map(dayFromToday) ?? [];
    const { id } = await runOperation(createPromotion, staff, { ...promotion, startsAt, endsAt });
    if (batch) await runOperation(generateCoupons, staff, { promotionId: id, ...batch });
  }
}

/** Now and then, somebody takes up the 3 for 2. */
export function offerLines(
  { demo }: OpenStore,
  products: ShopProduct[],
  ordersToCome: number,
): { variantId: string; quantity: number }[] {
  if (demo.slug !== 'oakum' || ordersToCome % 12 !== 10) return [];
  const mugs = products.find(({ slug }) => slug === slugOf(table.mug))?.variants.filter(({ inStock }) => inStock) ?? [];
  return mugs.slice(0, 3).map(({ id }) => ({ variantId: id, quantity: 1 }));
}

/** The cart with one of the store's codes, for some orders, and if its conditions are met. */
export async function withCoupon(
  { demo }: OpenStore,
  shopper: Caller,
  cart: CartView,
  ordersToCome: number,
): Promise<CartView> {
  const codes = (promotionsBySlug[demo.slug] ?? []).flatMap(({ coupons = [] }) => coupons.map(({ code }) => code));
  const code = codes[Math.floor(ordersToCome / 2) % (codes.length + 1)];
  // The demo shopper's orders are even ones, so that every code is still good for whoever signs in as them.
  if (!code || ordersToCome % 2 === 0) return cart;
  return runOperation(updateCart, shopper, { id: cart.id, coupons: [code] }).catch((error: unknown) => {
    if (isProblem(error, 'invalid_input')) return cart;
    throw error;
  });
}
