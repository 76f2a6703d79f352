import { z } from 'zod';
import type { Quote } from '@/lib/engine/pricing/quote';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import type { Omission, Verdict } from './judge';
import { type DecidingRule, reasonCodes, valuesOf } from './reasons';
import { keyOf, type RulesView, readRules } from './rules';

const MOST_NAMES = 5;

export const explainedPromotion = z.object({
  id,
  name: z.string(),
  offer: z.string(),
  exclusive: z.boolean(),
  applies: z.boolean(),
  discount: z.int(),
  shipping: z.int(),
  reason: z.enum(reasonCodes).nullable(),
  message: z.string().describe('What decided, for staff'),
  lines: z
    .array(z.object({ discount: z.int(), omission: z.string().nullable().describe('Why the line is not covered') }))
    .describe("In the basket's order"),
});

export type ExplainedPromotion = z.output<typeof explainedPromotion>;

function ruleText(context: StoreContext, { rules, ruleNames }: RulesView, { kind, side }: DecidingRule): string {
  const { t, language } = readerOf(context);
  const names = rules[kind][side].map((target) => {
    const name = ruleNames[kind][keyOf(target)] ?? '';
    return typeof target === 'string' ? name : `${name} (${target.option} ${target.value})`;
  });
  if (names.length === 0) return t('promotionReasons.emptied', { kind: t(`promotionReasons.kinds.${kind}`) });
  const more = names.length > MOST_NAMES ? [t('promotionReasons.more', { count: names.length - MOST_NAMES })] : [];
  return t(`promotionReasons.${side}`, {
    kind: t(`promotionReasons.kinds.${kind}`),
    names: new Intl.ListFormat(language).format([...names.slice(0, MOST_NAMES), ...more]),
  });
}

async function explain(context: StoreContext, quote: Quote<unknown>, verdict: Verdict): Promise<ExplainedPromotion> {
  const reader = readerOf(context);
  const { t, language } = reader;
  const { promotion, reason, omissions } = verdict;
  const { id, name, exclusive, module, settings, minimumPerProduct } = promotion;
  const hangsOnRule = reason?.rule || omissions.some((omission) => omission && typeof omission === 'object');
  const rules = hangsOnRule ? await readRules(context, id) : undefined;
  const inWords = (why: Omission): string =>
    typeof why === 'string'
      ? t(`promotionReasons.${why}`, { count: minimumPerProduct })
      : (rules && ruleText(context, rules, why)) || '';

  const { discount = 0, shipping = 0, code } = quote.promotions.find((applied) => applied.id === id) ?? {};
  const sentences = reason
    ? [
        t(`promotionReasons.${reason.code}`, valuesOf(reason, { ...context, language })),
        reason.rule && inWords(reason.rule),
      ]
    : [code ? t('promotionReasons.appliesWithCoupon', { code }) : t('promotionReasons.applies')];
  return {
    ...{ id, name, exclusive, discount, shipping, applies: !reason, reason: reason?.code ?? null },
    offer: module.offer(reader, settings, context.currency),
    message: sentences.filter(Boolean).join(' '),
    lines: omissions.map((omission, at) => ({
      discount: quote.lines[at]?.discounts.find(({ promotionId }) => promotionId === id)?.amount ?? 0,
      omission: omission && inWords(omission),
    })),
  };
}

/** Those that apply, then the others, the nearest misses first. */
export async function explainVerdicts(context: StoreContext, quote: Quote<unknown>): Promise<ExplainedPromotion[]> {
  const rank = ({ promotion, reason }: Verdict): number =>
    reason
      ? quote.promotions.length + reasonCodes.length - reasonCodes.indexOf(reason.code)
      : quote.promotions.findIndex(({ id }) => id === promotion.id);
  const explained: ExplainedPromotion[] = [];
  for (const verdict of quote.verdicts.toSorted((a, b) => rank(a) - rank(b)))
    explained.push(await explain(context, quote, verdict));
  return explained;
}
