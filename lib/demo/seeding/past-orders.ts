import type { DemoPerson, DemoStore } from '@/lib/demo/demo-types';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { OwnOrder } from '@/lib/engine/orders/order-view';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { listProducts } from '@/lib/engine/search/shop-products';
import { guest } from '@/lib/platform/operations/access';
import type { Caller } from '@/lib/platform/operations/run';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import { type Chance, chanceFor } from './chance';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';
import { storyOf } from './order-stories';
import { orderTimes } from './order-times';
import { offerLines, withCoupon } from './promotions';

/** Nobody buys two of anything dearer than this. */
const SMALL_PRICE = 4000;
const REGULAR_ORDERS_EVERY = 16;
const HOUR_MS = 60 * 60 * 1000;

/** A store's first customer is a regular, so that the demo shopper is sure to have a history. */
function chooseBuyer({ customers, guests }: DemoStore, ordersToCome: number, chance: Chance): DemoPerson {
  if (ordersToCome % REGULAR_ORDERS_EVERY === 2) return chance.pick(customers.slice(0, 1));
  return chance.pick(chance.percent(28) ? guests : customers.slice(1));
}

function fillBasket(products: ShopProduct[], chance: Chance): { variantId: string; quantity: number }[] {
  const chosen = new Set(Array.from({ length: chance.pick([1, 1, 1, 2, 2, 3]) }, () => chance.pick(products)));
  return [...chosen].map(({ variants }) => {
    const { id, price } = chance.pick(variants.filter(({ inStock }) => inStock));
    return { variantId: id, quantity: price < SMALL_PRICE && chance.percent(35) ? 2 : 1 };
  });
}

function chooseShipping({ trade }: DemoStore, subtotal: number, chance: Chance): string {
  if (subtotal >= trade.freeFrom) return 'free';
  return chance.percent(20) ? 'express' : 'standard';
}

/** Something that happened, and when. */
interface Happening {
  at: Date;
  happen(): Promise<unknown>;
}

async function pastOf(open: OpenStore, accounts: Accounts): Promise<Happening[]> {
  const { demo, store } = open;
  const chance = chanceFor(demo.slug);
  const { items } = await runOperation(listProducts, { store, actor: guest }, { limit: 250 });
  const products = items.filter(({ variants }) => variants.some(({ inStock }) => inStock));

  return orderTimes(demo.orderCount, demo.timeZone).flatMap((placedAt, index) => {
    const ordersToCome = demo.orderCount - index - 1;
    const buyer = chooseBuyer(demo, ordersToCome, chance);
    const { paymentMethod, steps } = storyOf(ordersToCome, chance);
    const shopperAt = (now: Date): Caller => ({ store, actor: accounts.get(buyer) ?? guest, now });
    let order: OwnOrder;

    async function place(): Promise<void> {
      const caller = shopperAt(placedAt);
      const lines = [...fillBasket(products, chance), ...offerLines(open, products, ordersToCome)];
      const { id, totals: goods } = await runOperation(createCart, caller, { lines });
      const shippingMethod = chooseShipping(demo, goods.subtotal, chance);
      const details = { email: buyer.email, shippingAddress: buyer.address, shippingMethod, paymentMethod };
      const cart = await runOperation(updateCart, caller, { id, ...details });
      const { totals } = await withCoupon(open, caller, cart, ordersToCome);
      order = await runOperation(placeOrder, caller, { id, expectedTotal: totals.total, acceptsTerms: true });
    }

    // A young order's story is told faster, so that none of it lies in the future.
    const hourMs = Math.min(HOUR_MS, (Date.now() - placedAt.getTime()) / ((steps.at(-1)?.[0] ?? 0) + 1));
    const later = steps.map(([hours, step]): Happening => {
      const at = new Date(placedAt.getTime() + hours * hourMs);
      return { at, happen: () => step({ order, shopper: shopperAt(at), staff: staffAt(store, at) }) };
    });
    return [{ at: placedAt, happen: place }, ...later];
  });
}

/** In the order of time across the stores of a catalogue, so that invoice numbers and the stock ledger follow their dates. */
export async function playPastOrders(stores: OpenStore[], accounts: Accounts): Promise<void> {
  const catalogs = new Set(stores.map(({ store }) => store.catalogId));
  await Promise.all(
    [...catalogs].map(async (catalogId) => {
      const siblings = stores.filter(({ store }) => store.catalogId === catalogId);
      const pasts = await Promise.all(siblings.map((open) => pastOf(open, accounts)));
      for (const { happen } of pasts.flat().toSorted((a, b) => a.at.getTime() - b.at.getTime())) await happen();
    }),
  );
}
