import { z } from 'zod';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { shopSorts } from '@/lib/engine/search/product-sorts';
import { defineOperation } from '@/lib/platform/operations/define';
import { facets, readFacets } from './facets';
import { listQuery } from './list-query';
import { readListItems, toListPage, usualSortOf } from './read-list';
import { selectProducts } from './selection';

const browsed = z.object({
  items: z.array(shopProduct),
  total: z.int(),
  nextCursor: z.string().nullable(),
  usualSort: z.enum(shopSorts).nullable().describe('What holds without `sort`; null is the best match first'),
  facets,
  search: z
    .object({
      correction: z.string().nullable().describe('What was looked for instead, if `q` seems to be misspelt'),
      isPartial: z.boolean().describe('No product has all of the words'),
    })
    .nullable(),
});
export type Browsed = z.output<typeof browsed>;

export const browseProducts = defineOperation({
  name: 'browseProducts',
  summary: 'List or search the products on sale, with the filters that would narrow the list and their counts',
  route: 'GET /browse',
  access: 'public',
  input: listQuery,
  output: browsed,
  async run(context, query) {
    const [selection, usualSort] = await Promise.all([selectProducts(context, query), usualSortOf(context, query)]);
    const [items, { total, facets }] = await Promise.all([
      readListItems(context, query, selection, query.sort ?? usualSort),
      readFacets(context, query, selection),
    ]);
    const { search } = selection;
    return {
      ...(await toListPage(context, query, items, total)),
      usualSort,
      facets,
      search: search ? { correction: search.correction, isPartial: search.isPartial } : null,
    };
  },
});
