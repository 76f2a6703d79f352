import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { listings, products } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { PAGE_SIZE } from '@/lib/platform/operations/paging';
import { grammarFor } from './match-text';
import { reachOf } from './postgres/reach';
import { quote, snippetPart } from './quote';
import { readQuery } from './search-text';

export const MOST_QUERY_LENGTH = 200;
const MOST_FILES_READ = 2 * PAGE_SIZE;

const snippet = z.object({
  product: z.string().describe('A slug'),
  file: z.string().describe('Its name'),
  parts: z.array(snippetPart),
});

export type Snippet = z.output<typeof snippet>;

const selectFiles = compiled((db, { slugs }: Given<{ slugs: string[] }>) =>
  db
    .select({ product: products.slug, file: productFiles.name, text: productFiles.text })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .innerJoin(productFiles, eq(productFiles.productId, products.id))
    .where(
      and(isOnSale, isAnyOf(products.slug, slugs), productFiles.isSearchable.getSQL(), sql`${productFiles.text} <> ''`),
    )
    .orderBy(productFiles.createdAt, productFiles.id)
    .limit(MOST_FILES_READ),
);

export const getSnippets = defineOperation({
  name: 'getSnippets',
  summary: "Quote where a search's words stand in the searchable files of some products, once for each",
  route: 'GET /search/snippets',
  access: 'public',
  input: z.object({
    q: requiredText(MOST_QUERY_LENGTH),
    products: requiredText(10_000).describe(`Up to ${PAGE_SIZE} slugs, with commas between`),
  }),
  output: z.object({ items: z.array(snippet) }),
  async run(context, input) {
    const slugs = input.products.split(',').slice(0, PAGE_SIZE);
    const files = await selectFiles(context.db, { slugs });
    if (files.length === 0) return { items: [] };
    const query = await readQuery(reachOf(context), grammarFor(context), input.q);
    const quoted = new Map<string, Snippet>();
    for (const { product, file, text } of files) {
      const parts = quoted.has(product) ? undefined : quote(text, query);
      if (parts) quoted.set(product, { product, file, parts });
    }
    return { items: slugs.flatMap((slug) => quoted.get(slug) ?? []) };
  },
});
