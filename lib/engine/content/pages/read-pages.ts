import { eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { flag, instant, slug, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { headedTextAsHtml } from './headed-text';
import { pages } from './schema';

const pageLabel = z.object({ slug: z.string(), title: z.string(), published: z.boolean(), updatedAt: instant });
export const staffPage = pageLabel.extend({
  isTerms: z.boolean().describe('Its body is the setting `terms`, which checkout asks for, and is plain text'),
  body: z.string(),
});
const shopPage = pageLabel.omit({ published: true }).extend({ body: z.string().describe('Sanitised HTML') });

export type PageLabel = z.output<typeof pageLabel>;
export type StaffPage = z.output<typeof staffPage>;
export type ShopPage = z.output<typeof shopPage>;

export const pagePath = (slug: string): string => `/pages/${encodeURIComponent(slug)}`;

/** By title. */
export async function readPageLabels({ db, language }: StoreContext, where?: SQL): Promise<PageLabel[]> {
  const { slug, title, published, updatedAt } = pages;
  const { compare } = new Intl.Collator(language, { numeric: true });
  return (await db.select({ slug, title, published, updatedAt }).from(pages).where(where))
    .map((page) => ({ ...page, title: inLanguage(page.title, language), updatedAt: page.updatedAt.toISOString() }))
    .sort((a, b) => compare(a.title, b.title) || compare(a.slug, b.slug));
}

export async function readPage(context: StoreContext, slug: string): Promise<StaffPage> {
  const { db, language } = context;
  const { title, body, published, isTerms, updatedAt } = found(
    (await db.select().from(pages).where(eq(pages.slug, slug)))[0],
  );
  return {
    ...{ slug, published, isTerms },
    title: inLanguage(title, language),
    body: isTerms ? (await readSettings(context)).terms : inLanguage(body, language),
    updatedAt: updatedAt.toISOString(),
  };
}

export const getPage = defineOperation({
  name: 'getPage',
  summary: 'Read a published page',
  route: 'GET /pages/{slug}',
  access: 'public',
  input: z.object({ slug }),
  output: shopPage,
  async run(context, { slug }) {
    const { published, isTerms, body, ...page } = await readPage(context, slug);
    return found(published ? { ...page, body: isTerms ? headedTextAsHtml(body) : body } : null);
  },
});

export const listStaffPages = defineOperation({
  name: 'listStaffPages',
  summary: 'List pages by title, drafts too',
  route: 'GET /admin/pages',
  access: { panel: 'content', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default(''), published: flag.optional() }),
  output: pageOf(pageLabel),
  async run(context, { q, published, ...paging }) {
    const all = await readPageLabels(context, published === undefined ? undefined : eq(pages.published, published));
    return sliceToPage(
      all.filter(({ title, slug }) => `${title} ${slug}`.toLowerCase().includes(q)),
      paging,
    );
  },
});

export const getStaffPage = defineOperation({
  name: 'getStaffPage',
  summary: 'Read a page, published or not',
  route: 'GET /admin/pages/{page}',
  access: { panel: 'content', right: 'read' },
  input: z.object({ page: slug }),
  output: staffPage,
  run: (context, { page }) => readPage(context, page),
});
