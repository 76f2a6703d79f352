import { z } from 'zod';
import { categories } from '@/lib/engine/catalog/schema';
import { readList } from '@/lib/engine/search/browsing/read-list';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { grammarFor, matchText } from './match-text';
import { reachOf } from './postgres/reach';
import { finderOf } from './query';
import { readQuery } from './search-text';
import { wordsOf } from './words';

const MOST = { products: 6, categories: 2 };

const suggestions = z.object({
  correction: z.string().nullable().describe('What was looked for instead, if `q` seems to be misspelt'),
  correctionText: z.string().nullable().describe('A sentence that says so'),
  total: z.int().describe('Of products'),
  totalText: z.string().describe('For a link to all of them'),
  categories: z.array(z.object({ slug: z.string(), name: z.string() })),
  products: z.array(
    z.object({
      slug: z.string(),
      name: z.string(),
      imageUrl: z.string().nullable(),
      price: z.int().describe('The lowest'),
      priceText: z.string(),
      hasHigherPrices: z.boolean(),
      priceLabel: z.string().describe('`priceText`, with a "from" if there are higher prices'),
    }),
  ),
});

export type Suggestions = z.output<typeof suggestions>;

async function categoriesNamed(context: StoreContext, text: string): Promise<Suggestions['categories']> {
  const [{ terms }, all] = await Promise.all([
    readQuery(reachOf(context), grammarFor(context), text),
    context.db.select({ slug: categories.slug, name: categories.name }).from(categories).orderBy(categories.slug),
  ]);
  const finders = terms.map(finderOf);
  return all
    .map(({ slug, name }) => ({ slug, name: inLanguage(name, context.language) }))
    .filter(({ name }) => finders.length > 0 && finders.every((find) => find(wordsOf(name)).length > 0))
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, MOST.categories);
}

export const getSuggestions = defineOperation({
  name: 'getSuggestions',
  summary: 'Suggest a few products and categories for what a shopper has typed so far',
  route: 'GET /search/suggestions',
  access: 'public',
  input: z.object({ q: requiredText(200) }),
  output: suggestions,
  async run(context, { q }) {
    const search = await matchText(context, q);
    const { correction } = search;
    const [{ items, total }, named] = await Promise.all([
      readList(context, { q, limit: MOST.products }, search),
      categoriesNamed(context, correction ?? q),
    ]);
    const t = translatorFor(context.language);
    const products = items.map(({ slug, name, images: [image], variants }) => {
      const price = Math.min(...variants.map((variant) => variant.price));
      const priceText = formatMoney(price, context.currency, context.language);
      const hasHigherPrices = variants.some((variant) => variant.price > price);
      return {
        slug,
        name,
        imageUrl: image ? imageUrl(image.key, 160) : null,
        price,
        priceText,
        hasHigherPrices,
        priceLabel: hasHigherPrices ? t('storefront.suggestions.from', { price: priceText }) : priceText,
      };
    });
    return {
      correction,
      correctionText: correction && t('storefront.searchNotes.corrected', { correction }),
      total,
      totalText: t('storefront.suggestions.all', { count: total }),
      categories: named,
      products,
    };
  },
});
