import { z } from 'zod';
import type { Discountable, PromotionModule } from '@/lib/engine/pricing/modules';
import { promotionStages } from '@/lib/engine/pricing/modules';
import { sumOf } from '@/lib/platform/money/amounts';

/** A promotion whose conditions are met. */
export interface Contender {
  id: string;
  name: string;
  couponId: string | null;
  /** As it may be shown. */
  code: string | null;
  exclusive: boolean;
  module: Pick<PromotionModule, 'stage' | 'discounts'>;
  settings: Record<string, unknown>;
  /** The places in the basket of the lines that it covers. */
  covers: number[];
}

export const appliedPromotion = z.object({
  id: z.string(),
  name: z.string(),
  couponId: z.string().nullable(),
  code: z.string().nullable(),
  discount: z.int().describe('Off the lines'),
  shipping: z.int().describe('Off the shipping'),
});

export type AppliedPromotion = z.output<typeof appliedPromotion>;

export const promotionLabel = ({ name, code }: AppliedPromotion): string => (code ? `${name} (${code})` : name);

/** What one promotion takes off one line. */
export const lineDiscount = z.object({ promotionId: z.string(), amount: z.int() });

export type LineDiscount = z.output<typeof lineDiscount>;

/** The cumulative promotions together, or an exclusive one alone. */
export interface Bid {
  /** In the order in which they were worked out, less those that took nothing off. */
  promotions: AppliedPromotion[];
  lines: LineDiscount[][];
  total: number;
}

function bidOf(contenders: Contender[], goods: Discountable[], shipping: Discountable | undefined): Bid {
  const lines = goods.map((line) => ({ ...line, discounts: [] as LineDiscount[] }));
  const carriage = shipping ? [{ ...shipping, discounts: [] as LineDiscount[] }] : [];
  const inTurn = promotionStages.flatMap((stage) => contenders.filter(({ module }) => module.stage === stage));

  const promotions = inTurn.flatMap(({ id, name, couponId, code, module, settings, covers }) => {
    const isShipping = module.stage === 'shipping';
    const parts = isShipping ? carriage : covers.flatMap((at) => lines[at] ?? []);
    const wished = module.discounts(parts, settings);
    let taken = 0;
    for (const [at, part] of parts.entries()) {
      const amount = Math.min(wished[at] ?? 0, part.left);
      if (amount <= 0) continue;
      part.left -= amount;
      part.discounts.push({ promotionId: id, amount });
      taken += amount;
    }
    if (taken === 0) return [];
    return { id, name, couponId, code, discount: isShipping ? 0 : taken, shipping: isShipping ? taken : 0 };
  });
  return {
    promotions,
    lines: lines.map(({ discounts }) => discounts),
    total: sumOf(promotions.map((applied) => applied.discount + applied.shipping)),
  };
}

/**
 * The winning bid, then the others. `contenders` come oldest first, and the sort is stable, so a tie goes to the
 * cumulative set and then to the older promotion.
 */
export function compete(contenders: Contender[], goods: Discountable[], shipping?: Discountable): Bid[] {
  const cumulative = contenders.filter(({ exclusive }) => !exclusive);
  const exclusives = contenders.filter(({ exclusive }) => exclusive).map((alone) => [alone]);
  return [cumulative, ...exclusives].map((set) => bidOf(set, goods, shipping)).sort((a, b) => b.total - a.total);
}
