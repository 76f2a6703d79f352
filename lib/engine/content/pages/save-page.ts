import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { MOST_TERMS } from '@/lib/engine/tenancy/settings';
import { onlyRow } from '@/lib/platform/db/columns';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { found, inUse, invalidField, slugTaken } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { slugFrom } from '@/lib/platform/text/slugs';
import { getStaffPage, readPage, type StaffPage, staffPage } from './read-pages';
import { pages } from './schema';

type PageRow = typeof pages.$inferSelect;

const pageTitle = requiredText(120);
const pageFields = z
  .object({
    title: pageTitle,
    slug,
    body: text(200_000).describe('HTML, which is sanitised. For the terms page, plain text.'),
    published: z.boolean(),
  })
  .partial();

export const createPage = defineOperation({
  name: 'createPage',
  summary: 'Add a page. It is a draft unless `published`.',
  route: 'POST /admin/pages',
  status: 201,
  access: { panel: 'content', right: 'insert' },
  input: pageFields.extend({ title: pageTitle }),
  output: staffPage,
  async run(context, fields) {
    const slug = fields.slug ?? slugFrom(fields.title);
    if (!slug) throw invalidField('slug', 'required');
    const [page] = await context.db.insert(pages).values({ slug }).onConflictDoNothing().returning();
    if (!page) throw slugTaken(slug);
    return savePage(context, page, fields);
  },
});

export const updatePage = defineOperation({
  name: 'updatePage',
  summary: 'Change, publish or unpublish a page',
  route: 'PATCH /admin/pages/{page}',
  access: { panel: 'content', right: 'edit' },
  input: pageFields.extend({ page: slug }),
  output: staffPage,
  before: getStaffPage.run,
  async run(context, { page: currentSlug, ...fields }) {
    const page = await lockPage(context, currentSlug);
    if (fields.slug && (await context.db.$count(pages, and(eq(pages.slug, fields.slug), ne(pages.id, page.id)))) > 0) {
      throw slugTaken(fields.slug);
    }
    return savePage(context, page, fields);
  },
});

export const deletePage = defineOperation({
  name: 'deletePage',
  summary: 'Delete a page, and the links to it in menus and on the home page. The terms page can only be unpublished.',
  route: 'DELETE /admin/pages/{page}',
  access: { panel: 'content', right: 'delete' },
  input: z.object({ page: slug }),
  output: z.object({}),
  before: getStaffPage.run,
  async run(context, { page }) {
    const { id, isTerms } = await lockPage(context, page);
    if (isTerms) throw inUse('termsPage');
    await context.db.delete(pages).where(eq(pages.id, id));
    context.invalidate(`store:${context.store.id}`);
    return {};
  },
});

async function lockPage({ db }: StoreContext, slug: string): Promise<PageRow> {
  return found((await db.select().from(pages).where(eq(pages.slug, slug)).for('no key update'))[0]);
}

async function savePage(
  context: StoreContext,
  page: PageRow,
  { title, body, ...plain }: z.output<typeof pageFields>,
): Promise<StaffPage> {
  const { db, store, language, now } = context;
  if (page.isTerms && body !== undefined) await saveTerms(context, body);
  await db
    .update(pages)
    .set({
      ...plain,
      title: withText(page.title, language, title),
      body: withText(page.body, language, page.isTerms ? undefined : body && cleanRichText(body)),
      updatedAt: now,
    })
    .where(eq(pages.id, page.id));
  context.invalidate(`store:${store.id}`);
  const saved = await readPage(context, plain.slug ?? page.slug);
  if (saved.published && !saved.body) throw invalidField('body', 'emptyPage');
  return saved;
}

async function saveTerms({ db, store, language, invalidate }: StoreContext, typed: string): Promise<void> {
  const { terms, requiresTerms } = onlyRow(await db.select().from(storeSettings).for('no key update'));
  if (requiresTerms && !typed) throw invalidField('body', 'termsNeeded');
  await db.update(storeSettings).set({ terms: withText(terms, language, validate(text(MOST_TERMS), typed, 'body')) });
  invalidate(`settings:${store.id}`);
}
