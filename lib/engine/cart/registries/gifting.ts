// An order goes to one address, so a cart can go to a registry's owner only while its gifts are for that one registry.

import { z } from 'zod';
import { type Address, address } from '@/lib/engine/customers/address';
import { needsShipping } from '@/lib/engine/pricing/quote';
import { requireServedPlace, type TermsOfSale, termsFor } from '@/lib/engine/pricing/terms';
import type { Place } from '@/lib/engine/tax/area';
import { sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { wrongState } from '@/lib/platform/operations/problem';
import type { CartGift } from './cart-gifts';

/** All that a guest or a buyer may know of an owner's address. */
export const recipient = address.pick({ firstName: true, lastName: true, city: true, region: true, country: true });
export type Recipient = z.output<typeof recipient>;

export function toRecipient({ firstName, lastName, city, region, country }: Address): Recipient {
  return { firstName, lastName, city, region, country };
}

export interface Gifting {
  gifts: CartGift[];
  /** Of the one registry for which something is to be shipped. */
  ownersAddress: Address | null;
  /** That same address, if the cart is to go there. */
  deliversTo: Address | null;
  hasSeveralRegistries: boolean;
  hasOtherGoods: boolean;
}

type Line = Parameters<typeof needsShipping>[0][number] & { id: string; quantity: number };

/** Unless the shopper has chosen, gifts go to the owner, but never take the shopper's own goods along. */
export function giftingOf(gifts: CartGift[], lines: Line[], shipsToOwner: boolean | null): Gifting {
  const shipped = lines.filter((line) => needsShipping([line]));
  const giftsIn = (line: Line): CartGift[] => gifts.filter(({ lineId }) => lineId === line.id);
  const [first, second] = new Map(shipped.flatMap(giftsIn).map(({ registry }) => [registry.key, registry])).values();
  const ownersAddress = first && !second ? first.address : null;
  const hasOtherGoods = shipped.some((line) => line.quantity > sumOf(giftsIn(line).map(({ quantity }) => quantity)));
  return {
    ...{ gifts, ownersAddress, hasOtherGoods },
    deliversTo: (shipsToOwner ?? !hasOtherGoods) ? ownersAddress : null,
    hasSeveralRegistries: second !== undefined,
  };
}

/** Whoever is given a gift must not be asked to fetch it, or to pay for it at the door. */
export async function termsOfGifting(
  context: StoreContext,
  { deliversTo }: Gifting,
  ownPlace: Place | null,
): Promise<TermsOfSale> {
  const terms = await termsFor(context, deliversTo ?? ownPlace);
  if (!deliversTo) return terms;
  return { ...terms, usable: terms.usable.filter(({ module }) => !('meetsBuyer' in module)) };
}

/** The store's areas may have changed since the owner gave the address, and the buyer has no field in which to mend it. */
export function requireOwnerInReach(terms: TermsOfSale): void {
  try {
    requireServedPlace(terms, 'address');
  } catch {
    throw wrongState('ownerOutOfReach');
  }
}

export const giftingView = z.object({
  gifts: z.array(
    z.object({
      lineId: id,
      quantity: z.int(),
      stillWanted: z.int().describe('Checkout refuses a greater quantity'),
      registry: z.object({ key: id, title: z.string() }),
    }),
  ),
  recipient: recipient.nullable().describe('The owner to whom the cart can be shipped'),
  shipsToOwner: z.boolean(),
  hasSeveralRegistries: z.boolean(),
  hasOtherGoods: z.boolean().describe('Something is to be shipped that is no gift'),
});

export function toGiftingView(gifting: Gifting): z.output<typeof giftingView> | null {
  const { gifts, ownersAddress, deliversTo, hasSeveralRegistries, hasOtherGoods } = gifting;
  if (gifts.length === 0) return null;
  return {
    gifts: gifts.map(({ lineId, quantity, stillWanted, registry: { key, title } }) => ({
      ...{ lineId, quantity, stillWanted },
      registry: { key, title },
    })),
    recipient: ownersAddress && toRecipient(ownersAddress),
    shipsToOwner: deliversTo !== null,
    ...{ hasSeveralRegistries, hasOtherGoods },
  };
}
