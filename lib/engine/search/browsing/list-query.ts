import { z } from 'zod';
import { productSorts, shopSorts } from '@/lib/engine/search/product-sorts';
import { amount, dayRange, flag, slug, text } from '@/lib/platform/operations/fields';
import { pagingInput } from '@/lib/platform/operations/paging';

/** Of tags, and of manufacturers, in one request. */
export const MOST_CHOICES = 40;

/** A tag is chosen within a group, as `material.oak`, since it may be in several. */
export const tagChoice = text(511)
  .toLowerCase()
  .refine((value) => z.array(slug).length(2).safeParse(value.split('.')).success, 'tagChoice');

const withCommas = (item: z.ZodType<string, string>): z.ZodType<string[], string> =>
  z
    .string()
    .transform((list) => [...new Set(list.split(',').filter(Boolean))])
    .pipe(z.array(item).max(MOST_CHOICES));

const priceLimit = z.coerce.number<number | string>().pipe(amount);

/** What a store's list and the mall's both take. */
export const productQuery = pagingInput.extend({
  q: text(200).optional(),
  category: z
    .union([z.literal(''), slug])
    .optional()
    .describe('A slug; takes in the categories below it'),
  sort: z.enum(productSorts).optional().describe('Unless given: the best match first, or without `q` the newest'),
});

export const listQuery = productQuery.extend({
  sort: z.enum(shopSorts).optional().describe("Unless given: the best match first, or without `q` the store's default"),
  collection: z.enum(['new', 'best-sellers']).optional().describe('The 48 added last, or the 48 that sell best'),
  madeBy: slug.optional().describe('Like one `manufacturer`, but no count looks past it'),
  onSpecial: flag.optional(),
  addedFrom: dayRange.from,
  addedTo: dayRange.to,
  manufacturer: withCommas(slug).optional().describe('Slugs, with commas between; any of them'),
  tags: withCommas(tagChoice)
    .optional()
    .describe('Such as `material.oak,material.ash,room.kitchen`: any of those in a group, in each group'),
  minPrice: priceLimit.optional().describe("For the cheapest variant, in the shopper's currency"),
  maxPrice: priceLimit.optional(),
  inStock: flag.optional(),
});

export type ListQuery = z.output<typeof listQuery>;
