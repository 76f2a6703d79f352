import type { DemoPerson, DemoStore } from '@/lib/demo/demo-types';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { listProducts } from '@/lib/engine/search/shop-products';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { type Chance, chanceFor } from './chance';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';
import { orderTimes } from './order-times';

/** Nobody buys two of anything dearer than this. */
const SMALL_PRICE = 4000;
const REGULAR_ORDERS_EVERY = 16;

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

export async function placePastOrders({ demo, store }: OpenStore, accounts: Accounts): Promise<void> {
  const chance = chanceFor(demo.slug);
  const { items } = await runOperation(listProducts, { store, actor: guest }, { limit: 250 });
  const products = items.filter(({ variants }) => variants.some(({ inStock }) => inStock));
  for (const [index, now] of orderTimes(demo.orderCount, demo.timeZone).entries()) {
    const buyer = chooseBuyer(demo, demo.orderCount - index - 1, chance);
    const caller = { store, actor: accounts.get(buyer) ?? guest, now };
    const { id } = await runOperation(createCart, caller, { lines: fillBasket(products, chance) });
    const delivery = { email: buyer.email, shippingAddress: buyer.address, shippingMethod: 'standard' };
    const { totals } = await runOperation(updateCart, caller, { id, ...delivery });
    await runOperation(placeOrder, caller, { id, paymentMethod: 'cod', expectedTotal: totals.total });
  }
}
