import { z } from 'zod';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { shopSorts } from '@/lib/engine/search/product-sorts';
import { matchText } from '@/lib/engine/search/text/match-text';
import { defineOperation } from '@/lib/platform/operations/define';
import { facets, readFacets } from './facets';
import { listQuery } from './list-query';
import { readList, usualSortOf } from './read-list';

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
    const search = query.q ? await matchText(context, query.q) : undefined;
    const [page, facets] = await Promise.all([readList(context, query, search), readFacets(context, query, search)]);
    return {
      ...page,
      usualSort: usualSortOf(context, query),
      facets,
      search: search ? { correction: search.correction, isPartial: search.isPartial } : null,
    };
  },
});
