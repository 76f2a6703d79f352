import { z } from 'zod';
import { converted, type Exchange } from '@/lib/platform/money/exchange';
import { fromPercent, roundedProduct } from '@/lib/platform/money/fractions';
import { instant } from '@/lib/platform/operations/fields';

/** What a variant costs one shopper now, in that shopper's currency. */
export const offer = z.object({
  price: z.int(),
  listPrice: z.int().nullable().describe('A higher price to show struck through'),
  regularPrice: z.int().describe('What it would cost this shopper without a special'),
  special: z
    .object({ startsAt: instant, endsAt: instant.nullable().describe('The first instant without it') })
    .nullable()
    .describe('The one that lowers the price'),
  isGroupPrice: z.boolean().describe("The price is from the list of the shopper's customer group"),
  breaks: z
    .array(z.object({ quantity: z.int(), price: z.int() }))
    .describe('What each unit costs from a larger quantity on, in rising order'),
});
export type Offer = z.output<typeof offer>;

export interface Reduction {
  price: number | null;
  percentOff: string | null;
}

/** In the store's own currency, and only what applies to this shopper now. Times are in milliseconds. */
export interface PriceFacts {
  price: number;
  listPrice: number | null;
  /** Only for a buyer who is shown prices without their tax. */
  taxClass?: string | null;
  /** By rising quantity. */
  breaks: { list: string; isPublic: boolean; quantity: number; price: number }[] | null;
  specials: (Reduction & { startsAt: number; endsAt: number | null })[] | null;
}

export const reducedPrice = (regular: number, { price, percentOff }: Reduction): number =>
  price ?? regular - roundedProduct(regular, fromPercent(percentOff ?? '0'));

const NEVER = Number.MAX_SAFE_INTEGER;

/**
 * A list's price replaces the variant's, even if it is higher; of several lists the lowest does. A special then replaces
 * that if it is lower. Each candidate is converted once, from the store's own currency.
 */
function offerAt(facts: PriceFacts, exchange: Exchange, quantity: number): Omit<Offer, 'breaks'> {
  const reached = facts.breaks?.filter((step) => step.quantity <= quantity);
  const lastOfEachList = new Map(reached?.map((step) => [step.list, step]));
  const [listed] = [...lastOfEachList.values()].sort((a, b) => a.price - b.price);
  const regularPrice = converted((listed ?? facts).price, exchange);

  const [special] = (facts.specials ?? [])
    .map((running) => ({ ...running, price: converted(reducedPrice(facts.price, running), exchange) }))
    .sort((a, b) => a.price - b.price || (b.endsAt ?? NEVER) - (a.endsAt ?? NEVER));
  if (special && special.price < regularPrice) {
    const { price, startsAt, endsAt } = special;
    return {
      ...{ price, listPrice: regularPrice, regularPrice, isGroupPrice: false },
      special: {
        startsAt: new Date(startsAt).toISOString(),
        endsAt: endsAt === null ? null : new Date(endsAt).toISOString(),
      },
    };
  }
  const listPrice = converted(facts.listPrice ?? 0, exchange);
  return {
    ...{ price: regularPrice, listPrice: listPrice > regularPrice ? listPrice : null, regularPrice },
    special: null,
    isGroupPrice: listed?.isPublic === false,
  };
}

/** For each unit of a line of this quantity. Pure. */
export function unitOffer(facts: PriceFacts, exchange: Exchange, quantity: number): Offer {
  const here = offerAt(facts, exchange, quantity);
  const larger = [...new Set(facts.breaks?.map((step) => step.quantity))].filter((from) => from > quantity);
  const steps = larger.map((from) => ({ quantity: from, price: offerAt(facts, exchange, from).price }));
  return { ...here, breaks: steps.filter(({ price }, at) => price !== (steps[at - 1] ?? here).price) };
}
