// For goods that are gathered somewhere else, such as on a page with the embed, and have no cart yet.

import { z } from 'zod';
import { shownOfferOf } from '@/lib/engine/catalog/prices/offers';
import { sumOf } from '@/lib/platform/money/amounts';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { newLine, topUp } from './cart-lines';
import { changeOpenCart } from './cart-rows';
import { MAX_LINES, MAX_QUANTITY } from './limits';
import { cartView, lineView, viewCart } from './price-cart';
import { readCartWares } from './wares';

const looseLines = z.array(newLine).max(MAX_LINES);

function byVariant(lines: z.output<typeof looseLines>): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const { variantId, quantity } of lines)
    quantities.set(variantId, Math.min(quantity + (quantities.get(variantId) ?? 0), MAX_QUANTITY));
  return quantities;
}

const previewedLine = lineView
  .pick({ variantId: true, slug: true, name: true, options: true, optionOrder: true, image: true })
  .extend({ quantity: z.int(), unitPrice: z.int(), available: z.int().describe('How many of these can be had now') });

export const previewLines = defineOperation({
  name: 'previewLines',
  summary: 'Name and price some variants without starting a cart. Those that are not on sale are left out.',
  route: 'POST /line-previews',
  asks: true,
  access: 'public',
  input: z.object({ lines: looseLines }),
  output: z.object({
    lines: z.array(previewedLine),
    subtotal: z.int().describe('Before promotions, shipping and the tax of an address'),
  }),
  async run(context, input) {
    const wanted = [...byVariant(input.lines)].map(([variantId, quantity]) => ({ variantId, quantity }));
    const wares = await readCartWares(context, wanted);
    const lines = wanted.flatMap(({ variantId, quantity }) => {
      const ware = wares.get(variantId);
      if (!ware?.published || ware.externalUrl) return [];
      const { slug, name, options, optionOrder, image } = ware;
      const unitPrice = shownOfferOf(context, ware.prices, quantity).price;
      const available = Math.min(ware.available, quantity);
      return { variantId, slug, name, options, optionOrder, image, quantity, unitPrice, available };
    });
    return { lines, subtotal: sumOf(lines.map(({ unitPrice, quantity }) => unitPrice * quantity)) };
  },
});

export const topUpCart = defineOperation({
  name: 'topUpCart',
  summary: 'Bring a cart up to these quantities, as far as they are in stock. Sent again, it adds nothing.',
  route: 'POST /carts/{id}/top-up',
  access: 'public',
  input: z.object({ id, lines: looseLines }),
  output: z.object({ cart: cartView, short: z.int().describe('How many variants could not be added in full') }),
  async run(context, { id, lines }) {
    const cart = await changeOpenCart(context, id);
    const short = await topUp(context, id, byVariant(lines));
    return { cart: await viewCart(context, cart), short };
  },
});
