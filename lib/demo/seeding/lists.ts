import type { DemoPerson, DemoProduct } from '@/lib/demo/demo-types';
import { americanCustomers, americanGuests, europeanCustomers, shopper } from '@/lib/demo/people';
import { hiFi } from '@/lib/demo/ranges/hi-fi';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { kitchen } from '@/lib/demo/ranges/kitchen';
import { living } from '@/lib/demo/ranges/living';
import { table } from '@/lib/demo/ranges/table';
import { updateCart } from '@/lib/engine/cart/carts';
import { addGiftToCart } from '@/lib/engine/marketing/registries/guests';
import type { RegistryHeading, RegistryItem } from '@/lib/engine/marketing/registries/registry-views';
import { addRegistryItem } from '@/lib/engine/marketing/registries/save-items';
import { createRegistry } from '@/lib/engine/marketing/registries/save-registry';
import { addWish } from '@/lib/engine/marketing/wish-lists/wishes';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { getProduct } from '@/lib/engine/search/shop-products';
import { guest } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { daysAgo } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';

type Named = Pick<DemoProduct, 'name'>;

interface DemoItem extends Partial<Pick<RegistryItem, 'wanted' | 'priority'>> {
  product: Named;
  given?: { by: DemoPerson; quantity: number };
}

interface DemoRegistry extends Omit<RegistryHeading, 'eventDate'> {
  owner: DemoPerson;
  daysAhead: number;
  isPublic: boolean;
  items: DemoItem[];
}

/** The demo shopper's, by store and by name. */
const wishLists: Record<string, Record<string, Named[]>> = {
  oakum: { 'For the kitchen': [kitchen.mortar, table.kettle, kitchen.saucepan], 'Presents for Sam': [living.candle] },
  sprigwell: { 'When there is more light': [houseplants.fig, houseplants.lemonTree] },
};

const registries: Record<string, DemoRegistry[]> = {
  oakum: [
    {
      owner: found(americanCustomers[1]),
      title: 'Maya and Theo are getting married',
      names: 'Maya Okafor and Theo Lund',
      occasion: 'wedding',
      daysAhead: 75,
      message: 'Having you there is the real present. But we do cook a lot, and we own one pan.',
      isPublic: true,
      items: [
        { product: kitchen.dutchOven, priority: 'high' },
        { product: table.servingBowl, wanted: 2 },
        { product: table.cup, wanted: 6, given: { by: found(americanGuests[0]), quantity: 2 } },
        { product: living.candlesticks, priority: 'low' },
      ],
    },
    {
      owner: shopper,
      title: 'Our first house',
      names: 'Robin Avery',
      occasion: 'housewarming',
      daysAhead: 24,
      message: 'We have the keys! Come and see the place, and mind the boxes.',
      isPublic: false,
      items: [
        { product: living.lamp, priority: 'high' },
        { product: living.cushion, wanted: 2 },
        { product: table.pitcher, given: { by: found(americanGuests[3]), quantity: 1 } },
      ],
    },
  ],
  tonvarde: [
    {
      owner: found(europeanCustomers[0]),
      title: 'Jonas wird 40',
      names: 'Jonas Brückner',
      occasion: 'birthday',
      daysAhead: 40,
      message: 'Die Platten sind schon da. Jetzt fehlt nur noch der Rest.',
      isPublic: true,
      items: [{ product: hiFi.turntable, priority: 'high' }, { product: hiFi.radio }],
    },
  ],
};

async function variantOf(store: Store, { name }: Named): Promise<string> {
  const { variants } = await runOperation(getProduct, { store, actor: guest }, { slug: slugFrom(name) });
  return found(variants.find(({ inStock }) => inStock) ?? variants[0]).id;
}

async function give(store: Store, key: string, itemId: string, given: NonNullable<DemoItem['given']>): Promise<void> {
  const caller = { store, actor: guest };
  const { id } = await runOperation(addGiftToCart, caller, { key, itemId, quantity: given.quantity });
  const details = { email: given.by.email, billingAddress: given.by.address, paymentMethod: 'test-gateway' };
  const { totals } = await runOperation(updateCart, caller, { id, ...details });
  const order = await runOperation(placeOrder, caller, { id, expectedTotal: totals.total, acceptsTerms: true });
  await runOperation(payOrder, caller, { key: order.key, token: 'approve' });
}

async function openRegistry(store: Store, accounts: Accounts, demo: DemoRegistry): Promise<void> {
  const { owner, daysAhead, items, ...fields } = demo;
  const caller = { store, actor: found(accounts.get(owner)) };
  const eventDate = daysAgo(-daysAhead).toISOString().slice(0, 10);
  const { id, key } = await runOperation(
    createRegistry,
    { ...caller, now: daysAgo(9) },
    { ...fields, eventDate, address: owner.address },
  );
  for (const { product, given, ...wish } of items) {
    const variantId = await variantOf(store, product);
    const registry = await runOperation(addRegistryItem, caller, { id, variantId, ...wish });
    if (given) await give(store, key, found(registry.items.find((item) => item.variantId === variantId)).id, given);
  }
}

export async function addLists({ demo, store }: OpenStore, accounts: Accounts): Promise<void> {
  for (const [name, products] of Object.entries(wishLists[demo.slug] ?? {})) {
    const caller = { store, actor: found(accounts.get(shopper)) };
    for (const product of products)
      await runOperation(addWish, caller, { name, variantId: await variantOf(store, product) });
  }
  for (const registry of registries[demo.slug] ?? []) await openRegistry(store, accounts, registry);
}
