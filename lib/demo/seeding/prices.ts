import { addCurrency } from '@/lib/engine/catalog/prices/currencies';
import { listListPrices } from '@/lib/engine/catalog/prices/read-breaks';
import { listPriceListGroups } from '@/lib/engine/catalog/prices/read-price-lists';
import { setListPrices } from '@/lib/engine/catalog/prices/save-breaks';
import { createPriceList } from '@/lib/engine/catalog/prices/save-price-list';
import { createSpecial } from '@/lib/engine/catalog/prices/save-special';
import { fraction, roundedProduct } from '@/lib/platform/money/fractions';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo, staffAt } from './callers';
import type { OpenStore } from './open-store';

/** The percentage off, by the quantity that it starts from. */
type Steps = Record<number, number>;

interface DemoPrices {
  /** A product's slug, the percentage off, and the first and last day, counted from today. */
  specials: [string, number, number, number][];
  breaks?: { products: string[]; steps: Steps };
  /** On all products, for the group of that name. */
  trade?: Steps;
  rates?: Record<string, string>;
}

const pricesBySlug: Record<string, DemoPrices> = {
  oakum: {
    specials: [
      ['sunday-teapot', 20, -3, 27],
      ['copper-saucepan', 15, -6, 45],
      ['mantel-clock', 25, -1, 90],
      ['fluted-tulip-vase', 10, 7, 21],
      ['pedestal-cake-stand', 20, -70, -62],
    ],
    breaks: { products: ['Cappuccino Cup and Saucer', 'Fig and Cedar Candle'], steps: { 4: 10, 12: 20 } },
    trade: { 1: 25, 24: 35 },
    rates: { EUR: '0.92', GBP: '0.79', CAD: '1.37', JPY: '151.4' },
  },
  sprigwell: {
    specials: [
      ['boston-fern', 20, -2, 30],
      ['kentia-palm', 15, -5, 90],
      ['meyer-lemon-tree', 10, 10, 24],
    ],
    breaks: { products: ['Aloe Vera', 'Terracotta Pots, Set of 2'], steps: { 3: 10, 6: 15 } },
  },
  tonvarde: {
    specials: [
      ['welle-table-radio', 20, -4, 26],
      ['lauf-music-player', 10, -2, 90],
      ['spur-one-turntable', 15, 14, 28],
    ],
    rates: { CHF: '0.94', GBP: '0.86', USD: '1.09' },
  },
};

const dayFromToday = (days: number): string => daysAgo(-days).toISOString().slice(0, 10);

async function fillList(store: Store, id: string, steps: Steps, products?: string[]): Promise<void> {
  const { items } = await runOperation(listListPrices, staffAt(store), { id, limit: 250 });
  const prices = items
    .filter(({ productName }) => products?.includes(productName) ?? true)
    .flatMap(({ variantId, regularPrice }) =>
      Object.entries(steps).map(([quantity, off]) => ({
        variantId,
        quantity: Number(quantity),
        price: roundedProduct(regularPrice, fraction(BigInt(100 - off), 100n)),
      })),
    );
  await runOperation(setListPrices, staffAt(store), { id, prices });
}

async function addTradeList(store: Store, steps: Steps): Promise<void> {
  const staff = staffAt(store);
  const { items } = await runOperation(listPriceListGroups, staff, {});
  const group = found(items.find(({ name }) => name === 'Trade'));
  const list = await runOperation(createPriceList, staff, { name: 'Trade prices', groups: [group.id] });
  await fillList(store, list.id, steps);
}

export async function addPrices({ demo, store }: OpenStore): Promise<void> {
  const { specials, breaks, trade, rates = {} } = found(pricesBySlug[demo.slug]);
  const staff = staffAt(store);
  for (const [product, percentOff, first, last] of specials) {
    const days = { startsAt: dayFromToday(first), endsAt: dayFromToday(last) };
    await runOperation(createSpecial, staff, { product, percentOff, ...days });
  }
  if (breaks) {
    const list = await runOperation(createPriceList, staff, { name: 'Quantity prices', audience: 'everyone' });
    await fillList(store, list.id, breaks.steps, breaks.products);
  }
  if (trade) await addTradeList(store, trade);
  for (const [code, rate] of Object.entries(rates)) await runOperation(addCurrency, staff, { code, rate });
}
